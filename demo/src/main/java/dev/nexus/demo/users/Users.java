package dev.nexus.demo.users;

import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.Identity;
import dev.nexus.auth.Requires;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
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

    /** Returns the users by id, leaving out ids that are unknown. */
    public Map<String, User> findUsers(Set<String> ids) {
        return ids.stream().flatMap(id -> getUser(id).stream()).collect(Collectors.toMap(User::id, user -> user));
    }
}
