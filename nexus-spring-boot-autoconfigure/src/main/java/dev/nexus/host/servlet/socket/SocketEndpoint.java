package dev.nexus.host.servlet.socket;

import jakarta.websocket.CloseReason;
import jakarta.websocket.Endpoint;
import jakarta.websocket.EndpointConfig;
import jakarta.websocket.Extension;
import jakarta.websocket.Session;
import jakarta.websocket.server.ServerEndpointConfig;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The endpoint of one upgrade. It is public for the container's sake. */
public final class SocketEndpoint extends Endpoint {

    private final Function<Session, ContainerSocket> opener;
    private volatile @Nullable ContainerSocket socket;

    SocketEndpoint(Function<Session, ContainerSocket> opener) {
        this.opener = opener;
    }

    ServerEndpointConfig config(@Nullable String subprotocol) {
        return ServerEndpointConfig.Builder.create(SocketEndpoint.class, "/")
                .subprotocols(subprotocol == null ? List.of() : List.of(subprotocol))
                .configurator(new ServerEndpointConfig.Configurator() {
                    @Override
                    public <T> T getEndpointInstance(Class<T> type) {
                        return type.cast(SocketEndpoint.this);
                    }

                    /** The route has checked it. */
                    @Override
                    public boolean checkOrigin(@Nullable String origin) {
                        return true;
                    }

                    /** Compression would cost each connection its own buffers, and each receiver its own work. */
                    @Override
                    public List<Extension> getNegotiatedExtensions(List<Extension> installed, List<Extension> asked) {
                        return List.of();
                    }
                })
                .build();
    }

    @Override
    public void onOpen(Session session, EndpointConfig config) {
        socket = opener.apply(session);
    }

    @Override
    public void onClose(Session session, CloseReason reason) {
        ContainerSocket opened = socket;
        if (opened != null) {
            opened.ended(reason.getCloseCode().getCode());
        }
    }

    @Override
    public void onError(Session session, Throwable failure) {
        ContainerSocket opened = socket;
        if (opened != null) {
            opened.failed(failure);
        }
    }
}
