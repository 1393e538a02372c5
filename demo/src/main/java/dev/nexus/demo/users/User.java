package dev.nexus.demo.users;

import dev.nexus.Describe;
import org.jspecify.annotations.Nullable;

@Describe("An account in the shop")
public record User(String id, String displayName, @Nullable String email) {}
