package dev.nexus;

import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** Who is calling. It is immutable: start with {@link #of} and add to it with the {@code with} methods. */
public final class Identity {

    private static final String SCOPE_PREFIX = "SCOPE_";

    private final String id;
    private final Set<String> roles;
    private final Set<String> scopes;
    private final List<Object> details;
    private final @Nullable Instant expiresAt;

    private Identity(
            String id, Set<String> roles, Set<String> scopes, List<Object> details, @Nullable Instant expiresAt) {
        this.id = id;
        this.roles = roles;
        this.scopes = scopes;
        this.details = details;
        this.expiresAt = expiresAt;
    }

    /**
     * Returns an identity with no scopes, details or expiry.
     *
     * @throws IllegalArgumentException if the id is blank
     */
    public static Identity of(String id, String... roles) {
        return of(id, List.of(roles));
    }

    /** Does the same as {@link #of(String, String...)}. */
    public static Identity of(String id, Collection<String> roles) {
        Assert.hasText(id, "An identity needs an id");
        return new Identity(id, sorted(roles), Set.of(), List.of(), null);
    }

    private static Set<String> sorted(Collection<String> names) {
        return Collections.unmodifiableSet(new TreeSet<>(names));
    }

    /** Returns a copy with these scopes in place of its own, named without {@code SCOPE_}. */
    public Identity withScopes(String... scopes) {
        return withScopes(List.of(scopes));
    }

    /** Does the same as {@link #withScopes(String...)}. */
    public Identity withScopes(Collection<String> scopes) {
        return new Identity(id, roles, sorted(scopes), details, expiresAt);
    }

    /** Returns a copy that also carries this object, such as the application's user, for {@link #details(Class)}. */
    public Identity withDetails(Object detail) {
        return new Identity(
                id,
                roles,
                scopes,
                Stream.concat(Stream.of(detail), details.stream()).toList(),
                expiresAt);
    }

    /**
     * Returns a copy that ends at this moment. Calls are refused from then on, and its sockets and streams are closed.
     */
    public Identity withExpiresAt(Instant expiresAt) {
        return new Identity(id, roles, scopes, details, expiresAt);
    }

    /** Returns what tells this caller from others. Rate limits, invalidation and events to a user go by it. */
    public String id() {
        return id;
    }

    /** Returns the roles, sorted and unmodifiable. */
    public Set<String> roles() {
        return roles;
    }

    /** Returns the scopes without {@code SCOPE_}, sorted and unmodifiable. */
    public Set<String> scopes() {
        return scopes;
    }

    /** Returns when it ends, or nothing if it lasts until it is invalidated. */
    public Optional<Instant> expiresAt() {
        return Optional.ofNullable(expiresAt);
    }

    /** Tells whether it has this role, exactly as spelled, or for {@code SCOPE_name} that scope. */
    public boolean has(String permission) {
        return roles.contains(permission)
                || (permission.startsWith(SCOPE_PREFIX)
                        && scopes.contains(permission.substring(SCOPE_PREFIX.length())));
    }

    /**
     * Returns the object of this type that was added last.
     *
     * @throws NoSuchElementException if there is none
     */
    public <T> T details(Class<T> type) {
        return findDetails(type)
                .orElseThrow(() -> new NoSuchElementException("The identity has no details of type " + type.getName()));
    }

    /** Returns the object of this type that was added last, if there is one. */
    public <T> Optional<T> findDetails(Class<T> type) {
        return details.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Identity that
                && id.equals(that.id)
                && roles.equals(that.roles)
                && scopes.equals(that.scopes)
                && details.equals(that.details)
                && Objects.equals(expiresAt, that.expiresAt);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, roles, scopes, expiresAt);
    }

    /** Leaves out the details, which may hold a token. */
    @Override
    public String toString() {
        return "Identity[id=" + id + ", roles=" + roles + ", scopes=" + scopes + "]";
    }
}
