package dev.nexus.demo.users;

import dev.nexus.Describe;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Describe("An account in the shop")
public record User(String id, String displayName, @Nullable String email, List<String> roles) {}
