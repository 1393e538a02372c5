package dev.nexus.deploy.internal.peers;

import dev.nexus.ErrorCode;
import dev.nexus.deploy.internal.file.PeerSettings;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import io.micrometer.observation.transport.Kind;
import io.micrometer.observation.transport.SenderContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpMethod;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.http.client.HttpClient;

/** Sends requests to one unit. Each attempt is a {@code nexus.peer} observation. */
public final class Peer {

    private static final Log logger = LogFactory.getLog(Peer.class);
    private static final Duration INQUIRY_TIMEOUT = Duration.ofSeconds(2);
    private static final long BACKOFF_MILLIS = 50;

    private final PeerSettings settings;
    private final Exchanges exchanges;
    private final ObservationRegistry observations;
    private final Replicas replicas;

    Peer(PeerSettings settings, HttpClient client, @Nullable String ownVersion, ObservationRegistry observations) {
        this.settings = settings;

        this.observations = observations;
        this.replicas = new Replicas(settings.urls(), System::nanoTime);
        this.exchanges = new Exchanges(settings, client, new VersionWatch(settings, ownVersion));
    }

    public PeerSettings settings() {
        return settings;
    }

    /** Returns what the latest calls showed of the unit. */
    public Status status() {
        return new Status(
                settings.name(),
                exchanges.versions().last(),
                replicas.all().stream()
                        .map(replica -> new ReplicaStatus(replica.url(), replica.failure()))
                        .toList());
    }

    /** Gives the status, with each replica that is not ready just now counted as failed. It ejects none. */
    public Mono<Status> probe() {
        return Flux.fromIterable(replicas.all())
                .flatMapSequential(replica -> inquire(replica, "/__nexus/ready")
                        .map(answer -> new ReplicaStatus(
                                replica.url(),
                                answer.status() == 200
                                        ? replica.failure()
                                        : replica.url() + " answered " + answer.status() + " to the readiness probe"))
                        .onErrorResume(failure -> Mono.just(new ReplicaStatus(
                                replica.url(),
                                replica.url() + " failed with " + NestedExceptionUtils.getMostSpecificCause(failure)))))
                .collectList()
                .map(found -> new Status(settings.name(), exchanges.versions().last(), found));
    }

    /**
     * Gets a path under {@code /__nexus} from every replica, unobserved, and gives the bodies of those that have it.
     */
    public Flux<byte[]> askAll(String path) {
        return Flux.fromIterable(replicas.all())
                .flatMap(replica -> inquire(replica, path).onErrorComplete())
                .filter(answer -> answer.status() == 200)
                .map(PeerResponse::body);
    }

    private Mono<PeerResponse> inquire(Replicas.Replica replica, String path) {
        return exchanges
                .exchange(
                        new PeerRequest("GET " + path, HttpMethod.GET, path, null, true),
                        replica,
                        Map.of(PeerHeaders.MODULE, "dashboard"))
                .timeout(INQUIRY_TIMEOUT);
    }

    /**
     * Sends a request with the peer token, and gives what a reader makes of the answer. The parent observation is taken
     * from the Reactor context.
     *
     * @param key picks the replica; null takes them in turn
     * @param reader may throw a {@link PeerFailure} for an answer that is not the unit's own
     */
    public <T> Mono<T> send(
            PeerRequest request,
            Map<String, String> headers,
            @Nullable String key,
            Function<PeerResponse, @Nullable T> reader) {
        return Mono.defer(() -> attempt(request, headers, key, reader, new ArrayList<>()))
                .onErrorMap(PeerFailure.class, PeerFailure::forClients);
    }

    private <T> Mono<T> attempt(
            PeerRequest request,
            Map<String, String> headers,
            @Nullable String key,
            Function<PeerResponse, @Nullable T> reader,
            List<Replicas.Replica> tried) {
        Replicas.Replica replica = replicas.pick(key, tried);
        tried.add(replica);
        AtomicBoolean ejected = new AtomicBoolean();
        String subject = request.route() + " at " + replica.url() + settings.prefix();
        return observed(
                        request,
                        replica,
                        headers,
                        sent -> exchanges
                                .exchange(request, replica, sent)
                                .timeout(settings.timeout())
                                .onErrorMap(failure -> !(failure instanceof PeerFailure), failure -> {
                                    ejected.set(true);
                                    return eject(replica, transportFailure(subject, failure));
                                })
                                .mapNotNull(response -> {
                                    ejected.set(response.status() >= 502 && response.status() <= 504);
                                    if (ejected.get()) {
                                        eject(
                                                replica,
                                                new PeerFailure(
                                                        ErrorCode.UNAVAILABLE,
                                                        subject + " answered " + response.status(),
                                                        "See that replica's log."));
                                    } else {
                                        replica.restore();
                                    }
                                    return read(subject, response, reader);
                                }))
                .onErrorResume(
                        failure -> ejected.get() && request.repeatable() && tried.size() <= settings.retries(),
                        failure -> Mono.delay(Duration.ofMillis(
                                        ThreadLocalRandom.current().nextLong(BACKOFF_MILLIS << (tried.size() - 1))))
                                .then(Mono.defer(() -> attempt(request, headers, key, reader, tried))));
    }

    private static <T> @Nullable T read(
            String subject, PeerResponse response, Function<PeerResponse, @Nullable T> reader) {
        try {
            return reader.apply(response);
        } catch (PeerFailure failure) {
            throw failure.about(subject);
        }
    }

    private <T> Mono<T> observed(
            PeerRequest request,
            Replicas.Replica replica,
            Map<String, String> headers,
            Function<Map<String, String>, Mono<T>> work) {
        return Mono.deferContextual(context -> {
            Map<String, String> sent = new HashMap<>(headers);
            Observation observation = Observation.createNotStarted("nexus.peer", () -> senderOf(sent), observations)
                    .contextualName(request.route())
                    .parentObservation(context.getOrDefault(ObservationThreadLocalAccessor.KEY, null))
                    .lowCardinalityKeyValue("peer", settings.name())
                    .highCardinalityKeyValue("peer.url", replica.url())
                    .start();
            return work.apply(sent)
                    .doOnError(
                            PeerFailure.class,
                            failure -> observation
                                    .highCardinalityKeyValue("peer.hint", failure.hint())
                                    .error(failure))
                    .doFinally(signal -> observation.stop());
        });
    }

    private Observation.Context senderOf(Map<String, String> headers) {
        SenderContext<Map<String, String>> context =
                new SenderContext<>((carrier, name, value) -> headers.put(name, value), Kind.CLIENT);
        context.setCarrier(headers);
        context.setRemoteServiceName(settings.name());
        return context;
    }

    private PeerFailure transportFailure(String subject, Throwable failure) {
        if (failure instanceof TimeoutException) {
            return new PeerFailure(
                    ErrorCode.TIMEOUT,
                    subject + " did not answer within " + settings.timeout().toMillis() + " ms",
                    "Find what slows it, or raise peers." + settings.name() + ".timeout.");
        }
        return new PeerFailure(
                ErrorCode.UNAVAILABLE,
                subject + " failed with " + NestedExceptionUtils.getMostSpecificCause(failure),
                "Check that %s runs there, or set peers.%s.urls or %s."
                        .formatted(settings.name(), settings.name(), PeerSettings.urlVariable(settings.name())));
    }

    private static PeerFailure eject(Replicas.Replica replica, PeerFailure failure) {
        if (replica.isHealthy()) {
            logger.warn(failure.getMessage() + " Other replicas are preferred for " + Replicas.EJECTION.toSeconds()
                    + " s.");
        }
        replica.eject(String.valueOf(failure.getMessage()));
        return failure;
    }

    /**
     * A unit's health.
     *
     * @param version that of its latest answer, if it gave one
     */
    public record Status(String name, @Nullable String version, List<ReplicaStatus> replicas) {}

    /**
     * A replica's health.
     *
     * @param failure why it is ejected; null if it is not
     */
    public record ReplicaStatus(String url, @Nullable String failure) {}
}
