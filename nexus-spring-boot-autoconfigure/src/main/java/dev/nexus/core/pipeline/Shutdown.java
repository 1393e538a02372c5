package dev.nexus.core.pipeline;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;

/**
 * Tells streams and sockets that shutdown has begun. The web server would otherwise wait for them until its timeout.
 */
public final class Shutdown extends ShutdownStage {

    // Reactor's sinks copy their subscribers on every change, which many streams would make quadratic.
    private final Set<MonoSink<Void>> waiting = ConcurrentHashMap.newKeySet();

    public Shutdown() {
        super(Phases.STREAMS);
    }

    /** Returns how long one phase of shutdown may take, which is Boot's setting. */
    public static Duration patience(Environment environment) {
        return Binder.get(environment)
                .bind("spring.lifecycle.timeout-per-shutdown-phase", Duration.class)
                .orElseGet(() -> Duration.ofSeconds(30));
    }

    /** Completes when shutdown begins, or at once if it has. */
    public Mono<Void> begun() {
        return Mono.create(sink -> {
            waiting.add(sink);
            sink.onDispose(() -> waiting.remove(sink));
            if (isShuttingDown()) {
                sink.success();
            }
        });
    }

    @Override
    protected void onShutdown() {
        waiting.forEach(MonoSink::success);
    }
}
