package dev.nexus.deploy.internal.peers;

import dev.nexus.ErrorCode;
import dev.nexus.deploy.internal.file.PeerSettings;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.HttpHeaderNames;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.util.Map;
import org.springframework.http.MediaType;
import reactor.core.publisher.Mono;
import reactor.netty.http.client.HttpClient;

/** Single HTTP exchanges with the replicas of one unit, each with its peer token. */
record Exchanges(PeerSettings settings, HttpClient client, VersionWatch versions) {

    private static final int MAX_RESPONSE_BYTES = 64 << 20;

    Mono<PeerResponse> exchange(PeerRequest request, Replicas.Replica replica, Map<String, String> headers) {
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
}
