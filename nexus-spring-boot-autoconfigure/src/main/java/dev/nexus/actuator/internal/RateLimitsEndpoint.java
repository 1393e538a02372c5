package dev.nexus.actuator.internal;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Operation;
import dev.nexus.ratelimit.Limit;
import dev.nexus.ratelimit.RateLimit;
import dev.nexus.ratelimit.RateLimits;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.Access;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.DeleteOperation;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;

/** The rate limits, declared and in force. */
@Endpoint(id = "nexusratelimits", defaultAccess = Access.READ_ONLY)
public final class RateLimitsEndpoint {

    private final RateLimits limits;
    private final List<String> names;

    public RateLimitsEndpoint(RateLimits limits, Catalog catalog) {
        this.limits = limits;
        this.names = Stream.concat(
                        Stream.of(RateLimits.APPLICATION),
                        catalog.clientOperations().stream().map(Operation::id))
                .toList();
    }

    @ReadOperation
    public Listing limits() {
        List<Entry> entries = limits.list().stream()
                .map(entry -> new Entry(
                        entry.name(),
                        entry.declared() == null ? null : Values.of(entry.declared()),
                        Values.of(entry.effective()),
                        entry.overridden()))
                .toList();
        Set<String> limited = entries.stream().map(Entry::name).collect(Collectors.toSet());
        return new Listing(
                entries, names.stream().filter(name -> !limited.contains(name)).toList());
    }

    /** Without {@code per}, the limit is shared as it was before. */
    @WriteOperation
    public void override(String name, int limit, long periodMs, @Nullable Integer burst, @Nullable String per) {
        RateLimit.Per sharing = per != null
                ? Answers.choice("per", per, RateLimit.Per.class)
                : limits.list().stream()
                        .filter(entry -> entry.name().equals(name))
                        .map(entry -> entry.effective().per())
                        .findFirst()
                        .orElse(RateLimit.Per.CALLER);
        Answers.run(() -> limits.override(
                name, new Limit(limit, Duration.ofMillis(periodMs), burst == null ? 0 : burst, sharing)));
    }

    @DeleteOperation
    public void reset(@Selector String name) {
        Answers.run(() -> limits.reset(name));
    }

    /** The limits in force, and the names that could be given one. */
    public record Listing(List<Entry> limits, List<String> unlimited) implements OperationResponseBody {}

    /** One limit. */
    public record Entry(String name, @Nullable Values declared, Values effective, boolean overridden) {}

    /** A limit's values. */
    public record Values(int limit, long periodMs, int burst, RateLimit.Per per) {

        static Values of(Limit limit) {
            return new Values(limit.limit(), limit.period().toMillis(), limit.burst(), limit.per());
        }
    }
}
