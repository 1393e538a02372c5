package dev.nexus.transports;

import dev.nexus.ErrorCode;
import dev.nexus.core.pipeline.Workers;
import dev.nexus.support.GrpcClient;
import dev.nexus.support.RunningApp;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import reactor.core.publisher.Mono;

/**
 * With the workers and their queue full, a call that would block is refused on every transport, and no other call is.
 */
class OverloadTests {

    private static RunningApp app;
    private static GrpcClient grpc;

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(Probe.class),
                "nexus.execution.max-threads=1",
                "nexus.execution.queue-capacity=1",
                "logging.level.dev.nexus.core.pipeline.Failures=off");
        grpc = new GrpcClient(app);
    }

    @AfterAll
    static void stop() {
        grpc.close();
        app.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"REST", "WEBSOCKET", "GRAPHQL", "GRPC"})
    void callIsRefusedUntilThereIsRoom(Wire wire) {
        CompletableFuture<String> gate = new CompletableFuture<>();
        Mono<String> held = app.bean(Workers.class).run(gate::join);
        CompletableFuture<?> both = Mono.when(held, held).toFuture();
        try {
            check(wire, Row.of("busy", "blocking", "{}").fails(ErrorCode.UNAVAILABLE, "too busy"));
            check(wire, Row.of("on the loop", "onLoop", "{}").gives("'loop|traced'"));
        } finally {
            gate.complete("open");
        }
        both.join();
        check(wire, Row.of("idle", "blocking", "{}").gives("'worker|traced'"));
    }

    private static void check(Wire wire, Row row) {
        row.expectation().accept(wire.call(app.http(), grpc, row));
    }
}
