package dev.nexus.ratelimit;

import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.ModuleCall;
import dev.nexus.core.pipeline.Step;
import dev.nexus.core.pipeline.StepSource;
import java.util.function.Function;
import java.util.function.Predicate;

/** Counts calls against a limit at one stage of their pipelines. */
record LimitSteps(Stage stage, Function<Operation, Limiter> limiter, Predicate<RateLimit.Per> wanted)
        implements StepSource {

    /** An app-wide limit that needs no identity comes first, and so shields whatever checks credentials. */
    static LimitSteps applicationByAddress(Limiters limiters) {
        return new LimitSteps(
                Stage.ADMISSION,
                operation -> limiters.named(RateLimits.APPLICATION),
                per -> per != RateLimit.Per.CALLER);
    }

    static LimitSteps applicationByCaller(Limiters limiters) {
        return new LimitSteps(
                Stage.IDENTIFIED,
                operation -> limiters.named(RateLimits.APPLICATION),
                per -> per == RateLimit.Per.CALLER);
    }

    /** An operation's own limit comes after its guards, so that strangers cannot use it up. */
    static LimitSteps operations(Limiters limiters) {
        return new LimitSteps(Stage.PERMITTED, operation -> limiters.named(operation.id()), per -> true);
    }

    @Override
    public Step wrap(Operation operation, Step next) {
        Step limited = limiter.apply(operation).before(next, wanted);
        if (stage == Stage.PERMITTED) {
            return limited;
        }
        // The client's own call has already counted against the app-wide limit.
        return call -> {
            ModuleCall from = call.origin().moduleCall();
            return from != null && from.trusted() ? next.run(call) : limited.run(call);
        };
    }
}
