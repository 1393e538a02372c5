package dev.nexus.deploy.internal.peers;

import dev.nexus.ErrorCode;
import dev.nexus.deploy.internal.file.PeerSettings;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import io.micrometer.observation.transport.Kind;
import io.micrometer.observation.transport.SenderContext;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.HttpHeaderNames;
import java.io.ByteArrayOutputStream;
import java.net.URI;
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
import org.springframework.http.MediaType;
import reactor.core.publisher.Mono;
import reactor.netty.http.client.HttpClient;

/** Sends requests to one unit. Each attempt is a {@code nexus.peer} observation. */
public final class Peer {

    private static final Log logger = LogFactory.getLog(Peer.class);
    private static final int MAX_RESPONSE_BYTES = 64 << 20;
    private static final long BACKOFF_MILLIS = 50;

    private final PeerSettings settings;
    private final HttpClient client;
    private final ObservationRegistry observations;
    private final Replicas replicas;
    private final VersionWatch versions;

    Peer(PeerSettings settings, HttpClient client, @Nullable String ownVersion, ObservationRegistry observations) {
        this.settings = settings;
        this.client = client;
        this.observations = observations;
        this.replicas = new Replicas(settings.urls(), System::nanoTime);
        this.versions = new VersionWatch(settings, ownVersion);
    }

    public PeerSettings settings() {
        return settings;
    }

    /** Returns what the latest calls showed of the unit. */
    public Status status() {
        return new Status(
                settings.name(),
                versions.last(),
                replicas.all().stream()
                        .map(replica -> new ReplicaStatus(replica.url(), replica.failure()))
                        .toList());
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
                        sent -> exchange(request, replica, sent)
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

    private Mono<PeerResponse> exchange(PeerRequest request, Replicas.Replica replica, Map<String, String> headers) {
        byte[] body = request.body();
        HttpClient.RequestSender sender = client.headers(sent -> {
                    headers.forEach(sent::set);
                    sent.set(HttpHeaderNames.ACCEPT, MediaType.APPLICATION_JSON_VALUE);
                    if (settings.token() != null) {
                        sent.set(PeerHeaders.TOKEN, settings.token());
                    }
                    if (body != null) {
                        sent.set(HttpHeaderNames.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE);
                    }
                })
                .request(io.netty.handler.codec.http.HttpMethod.valueOf(
                        request.method().name()))
                .uri(URI.create(replica.url()
                        + (request.uri().startsWith("/__nexus") ? "" : settings.prefix())
                        + request.uri()));
        return (body == null ? sender : sender.send(Mono.fromSupplier(() -> Unpooled.wrappedBuffer(body))))
                .response((response, content) -> {
                    if (response.responseHeaders().contains(PeerHeaders.REFUSED)) {
                        return Mono.<PeerResponse>error(new PeerFailure(
                                ErrorCode.UNAVAILABLE,
                                request.route() + " at " + replica.url() + " was refused for want of the peer token",
                                "Give both units the same peers." + settings.name() + ".auth.token."));
                    }
                    versions.see(response.responseHeaders().get(PeerHeaders.VERSION));
                    return content.asByteArray()
                            .collect(ByteArrayOutputStream::new, (all, part) -> append(all, part, request))
                            .map(all -> new PeerResponse(response.status().code(), all.toByteArray()));
                })
                .single();
    }

    private static void append(ByteArrayOutputStream all, byte[] part, PeerRequest request) {
        if (all.size() + part.length > MAX_RESPONSE_BYTES) {
            throw new PeerFailure(
                    ErrorCode.UNAVAILABLE, request.route() + " answered with more than 64 MB", "Ask for it in pages.");
        }
        all.writeBytes(part);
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
