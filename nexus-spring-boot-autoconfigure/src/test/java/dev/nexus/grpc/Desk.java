package dev.nexus.grpc;

import dev.nexus.AsGrpc;
import dev.nexus.Call;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.NonBlocking;
import io.grpc.Context;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Schedulers;

/** Handlers that show how a call runs and ends. */
@NexusModule("desk")
class Desk {

    static final int PAGES = 3000;

    final AtomicInteger printed = new AtomicInteger();
    final AtomicInteger cancelled = new AtomicInteger();
    final Sinks.Many<String> news = Sinks.many().multicast().directBestEffort();

    @AsGrpc
    public Flux<String> print() {
        String page = "x".repeat(10_000);
        return Flux.range(0, PAGES).map(number -> page).doOnNext(sent -> printed.incrementAndGet());
    }

    @AsGrpc
    public Flux<String> news() {
        return news.asFlux().doOnCancel(cancelled::incrementAndGet);
    }

    @AsGrpc
    public Flux<Integer> breakOff() {
        return Flux.just(1, 2).concatWith(Mono.error(NexusException.conflict("Enough")));
    }

    @AsGrpc
    public Mono<String> never() {
        return Mono.<String>never().doOnCancel(cancelled::incrementAndGet);
    }

    @AsGrpc
    public String caller(String text, Call call, Context grpc) {
        call.responseHeaders().add("X-Desk", "open");
        call.responseHeaders().add("Content-Type", "text/plain");
        return call.transport() + "|" + call.clientIp() + "|" + call.traceId() + "|" + (grpc.getDeadline() != null);
    }

    @AsGrpc
    @NonBlocking
    public boolean onLoop() {
        return Schedulers.isInNonBlockingThread();
    }

    @AsGrpc
    public void check(List<@Pattern(regexp = "x", message = "は長くて分かりにくい規則に合っていません") String> values) {}
}
