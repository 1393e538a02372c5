package dev.nexus.ratelimit;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.ActiveCall;
import dev.nexus.core.pipeline.Step;
import dev.nexus.ratelimit.internal.BucketStore;
import io.github.bucket4j.BucketConfiguration;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** One named limit: what was declared, and what is in force. */
final class Limiter {

    private final String name;
    private final @Nullable Limit declared;
    private final BucketStore store;
    private final String refusal;
    private volatile @Nullable Rule rule;

    Limiter(String name, @Nullable Limit declared, BucketStore store) {
        this.name = name;
        this.declared = declared;
        this.store = store;
        this.refusal =
                name.equals(RateLimits.APPLICATION) ? "Too many requests" : "Too many requests for this operation";
        this.rule = declared == null ? null : Rule.of(declared, false);
    }

    /** Returns a step that counts a call against whatever limit is then in force, if it is of a kind that is wanted. */
    Step before(Step next, Predicate<RateLimit.Per> wanted) {
        return call -> {
            Rule current = rule;
            if (current == null || !wanted.test(current.limit().per())) {
                return next.run(call);
            }
            return store.take(
                            name,
                            current.shape(),
                            CallerKeys.of(call, current.limit().per()))
                    .flatMap(wait -> wait.isZero() ? next.run(call) : Mono.error(refuse(call, wait)));
        };
    }

    private NexusException refuse(ActiveCall call, Duration wait) {
        long seconds = wait.plusNanos(999_999_999).toSeconds();
        // A GraphQL response takes no headers from a field's failure.
        call.responseHeaders().set(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
        return NexusException.tooManyRequests(refusal, Duration.ofSeconds(seconds));
    }

    Optional<RateLimits.Entry> entry() {
        return Optional.ofNullable(rule)
                .map(current -> new RateLimits.Entry(name, declared, current.limit(), current.overridden()));
    }

    void override(Limit limit) {
        enforce(Rule.of(limit, true));
    }

    void reset() {
        enforce(declared == null ? null : Rule.of(declared, false));
    }

    private void enforce(@Nullable Rule replacement) {
        // In this order, nothing that callers take under the new rule is forgotten.
        store.forget(name);
        rule = replacement;
    }

    private record Rule(Limit limit, BucketConfiguration shape, boolean overridden) {

        static Rule of(Limit limit, boolean overridden) {
            BucketConfiguration shape = BucketConfiguration.builder()
                    .addLimit(bucket -> bucket.capacity(limit.burst()).refillGreedy(limit.limit(), limit.period()))
                    .build();
            return new Rule(limit, shape, overridden);
        }
    }
}
