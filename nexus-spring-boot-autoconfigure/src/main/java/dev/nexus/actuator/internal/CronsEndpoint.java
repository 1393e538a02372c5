package dev.nexus.actuator.internal;

import dev.nexus.jobs.Crons;
import dev.nexus.trace.internal.Redactor;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.Access;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;

/** The crons, their runs and their controls. */
@Endpoint(id = "nexuscrons", defaultAccess = Access.READ_ONLY)
public final class CronsEndpoint {

    private final Crons crons;

    public CronsEndpoint(Crons crons) {
        this.crons = crons;
    }

    @ReadOperation
    public Map<String, Object> crons() {
        return Answers.of("crons", crons.list().stream().map(Cron::of).toList());
    }

    @WriteOperation
    public void control(@Selector String name, String action) {
        Action chosen = Answers.choice("action", action, Action.class);
        Answers.run(() -> {
            switch (chosen) {
                case TRIGGER -> crons.trigger(name);
                case PAUSE -> crons.pause(name);
                case RESUME -> crons.resume(name);
            }
        });
    }

    private enum Action {
        TRIGGER,
        PAUSE,
        RESUME
    }

    /** A cron and its state. */
    public record Cron(
            String name,
            String module,
            @Nullable String description,
            String schedule,
            String zone,
            @Nullable Instant nextRun,
            boolean paused,
            boolean running,
            List<Run> history) {

        static Cron of(Crons.Entry cron) {
            return new Cron(
                    cron.name(),
                    cron.module(),
                    cron.description(),
                    cron.schedule(),
                    cron.zone().getId(),
                    cron.nextRun(),
                    cron.paused(),
                    cron.running(),
                    cron.history().stream().map(Run::of).toList());
        }
    }

    /** A run that has ended. */
    public record Run(
            Instant startedAt,
            double durationMs,
            boolean manual,
            @Nullable String error,
            @Nullable String traceId) {

        static Run of(Crons.Run run) {
            return new Run(
                    run.startedAt(),
                    run.duration().toNanos() / 1e6,
                    run.manual(),
                    Redactor.PATTERNS.cleanIfPresent(run.error()),
                    run.traceId());
        }
    }
}
