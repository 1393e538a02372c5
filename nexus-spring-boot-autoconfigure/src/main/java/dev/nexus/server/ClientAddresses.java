package dev.nexus.server;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import reactor.netty.http.server.HttpServerRequest;

/** Finds a caller's IP address. */
final class ClientAddresses {

    private static final String UNKNOWN = "unknown";

    String of(ServerHttpRequest request) {
        InetAddress peer = peer(request);
        return peer == null ? UNKNOWN : NetUtil.toAddressString(peer);
    }

    /**
     * Asks the connection, since Boot's forwarded-header handling rewrites the request's own address on anyone's word.
     */
    private static @Nullable InetAddress peer(ServerHttpRequest request) {
        java.net.SocketAddress address = nativeRequest(request) instanceof HttpServerRequest netty
                ? netty.connectionRemoteAddress()
                : request.getRemoteAddress();
        return address instanceof InetSocketAddress inet ? inet.getAddress() : null;
    }

    private static @Nullable Object nativeRequest(ServerHttpRequest request) {
        try {
            return ServerHttpRequestDecorator.getNativeRequest(request);
        } catch (IllegalArgumentException | IllegalStateException mockRequest) {
            return null;
        }
    }
}
