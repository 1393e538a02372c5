package dev.nexus.demo.users;

import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.NexusException;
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
            "admin", new User("admin", "Sample admin", "admin@example.com"),
            "customer", new User("customer", "Sample customer", "customer@example.com")));

    @AsRest("GET /users")
    @AsQuery
    public List<User> listUsers() {
        return List.copyOf(accounts.values());
    }

    @AsRest("GET /users/{id}")
    @AsQuery
    public Optional<User> getUser(String id) {
        return Optional.ofNullable(accounts.get(id));
    }

    @AsRest("PATCH /users/{id}")
    @AsMutation
    public User updateProfile(String id, ProfileChanges changes) {
        User updated = accounts.computeIfPresent(id, (key, user) -> changes.applyTo(user));
        if (updated == null) {
            throw NexusException.notFound("There is no user " + id);
        }
        return updated;
    }

    /** Returns the users by id, leaving out ids that are unknown. */
    public Map<String, User> findUsers(Set<String> ids) {
        return ids.stream().flatMap(id -> getUser(id).stream()).collect(Collectors.toMap(User::id, user -> user));
    }
}
