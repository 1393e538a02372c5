package dev.nexus.ws;

import static org.awaitility.Awaitility.await;

import dev.nexus.Arg;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.Emits;
import dev.nexus.NexusException;
import dev.nexus.NonBlocking;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** The handlers that the socket tests talk to. */
@Emits(path = "/news", type = "headline", payload = String.class)
@Emits(path = "/shared", type = "headline", payload = String.class)
class Lobby {

    final List<Integer> noted = new CopyOnWriteArrayList<>();
    final Map<String, Sinks.One<String>> gates = new ConcurrentHashMap<>();
    final Set<String> cancelled = ConcurrentHashMap.newKeySet();
    final Map<String, AtomicLong> produced = new ConcurrentHashMap<>();
    final Map<String, WsSession> sessions = new ConcurrentHashMap<>();

    private final WsHub.Emitter news;

    Lobby(WsHub hub) {
        this.news = hub.on("/news");
    }

    @AsWs(path = "/lobby", type = "echo")
    public Echo echo(String text) {
        return new Echo(text, text.length());
    }

    @AsWs(path = "/lobby", type = "note")
    public void note(int number) {
        noted.add(number);
    }

    @NonBlocking
    @AsWs(path = "/lobby", type = "note.quickly")
    public void noteQuickly(int number) {
        noted.add(number);
    }

    @AsWs(path = "/lobby", type = "crash")
    public String crash() {
        throw new IllegalStateException("secret");
    }

    @AsWs(path = "/lobby", type = "wait")
    public Mono<String> waitAtGate(WsSession session) {
        Sinks.One<String> gate = Sinks.one();
        return gate.asMono()
                .doOnSubscribe(subscription -> gates.put(session.clientId(), gate))
                .doOnCancel(() -> cancelled.add(session.clientId()));
    }

    @AsWs(path = "/lobby", type = "whoami")
    public Mono<List<String>> whoAmI(WsSession session, Call call) {
        sessions.put(session.clientId(), session);
        return Mono.deferContextual(context -> Mono.just(List.of(
                session.clientId(),
                session.path(),
                call.clientIp(),
                String.valueOf(call.header("X-Tenant")),
                context.getOrDefault("tenant", "none"))));
    }

    @AsWs(path = "/lobby", type = "trace")
    public List<String> trace(Call call) {
        return List.of(String.valueOf(call.traceId()));
    }

    @AsWs(path = "/lobby", type = "announce")
    public void announce(String text) {
        news.emit("headline", text);
    }

    @AsWs(path = "/lobby", type = "count")
    public Flux<Integer> count(int to, @Arg(defaultValue = "false") boolean fail) {
        return Flux.range(1, to).concatWith(fail ? Mono.error(NexusException.conflict("Lost count")) : Mono.empty());
    }

    @AsWs(path = "/lobby", type = "watch")
    public Flux<String> watch(WsSession session) {
        return Flux.just("first").concatWith(Flux.never()).doOnCancel(() -> cancelled.add(session.clientId()));
    }

    @AsWs(path = "/lobby", type = "flood")
    public Flux<String> flood(WsSession session) {
        AtomicLong count = produced.computeIfAbsent(session.clientId(), id -> new AtomicLong());
        return Flux.range(0, 500).map(i -> count.incrementAndGet() + "x".repeat(100_000));
    }

    Sinks.One<String> gateOf(String clientId) {
        return await().until(() -> gates.get(clientId), Objects::nonNull);
    }

    record Echo(String sameText, int length) {}
}
