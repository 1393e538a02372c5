package dev.nexus.demo.users;

import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.Describe;
import dev.nexus.Identity;
import dev.nexus.auth.Requires;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import org.springframework.stereotype.Service;

/** The shop's two sample accounts. Other modules call these methods as they would any bean's. */
@Service
public class Users {

    private final Map<String, User> accounts = new ConcurrentSkipListMap<>(Map.of(
            "admin", new User("admin", "Sample admin", "admin@example.com", List.of("admin")),
            "customer", new User("customer", "Sample customer", "customer@example.com", List.of())));

    @AsRest("GET /users")
    @AsQuery
    @Requires("admin")
    public List<User> listUsers() {
        return List.copyOf(accounts.values());
    }

    @AsRest("GET /users/{id}")
    @AsQuery
    @Requires("admin")
    public Optional<User> getUser(String id) {
        return Optional.ofNullable(accounts.get(id));
    }

    @AsRest("PATCH /me")
    @AsMutation
    public Optional<User> updateProfile(ProfileChanges changes, Identity caller) {
        return Optional.ofNullable(accounts.computeIfPresent(caller.id(), (id, user) -> changes.applyTo(user)));
    }

    @AsQuery
    @Describe("Returns those of these users whom the caller may see: anyone for an admin, and else the caller alone")
    public List<User> findUsers(@Size(max = 1000) Set<String> ids, Identity caller) {
        return ids.stream()
                .filter(id -> caller.has("admin") || id.equals(caller.id()))
                .flatMap(id -> getUser(id).stream())
                .toList();
    }
}
