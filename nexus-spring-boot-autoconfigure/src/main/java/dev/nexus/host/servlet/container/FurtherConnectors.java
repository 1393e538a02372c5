package dev.nexus.host.servlet.container;

import dev.nexus.core.pipeline.Phases;
import dev.nexus.server.internal.ListenerOpener;
import java.net.InetAddress;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.server.WebServerException;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ApplicationContext;
import org.springframework.context.SmartLifecycle;

/**
 * Opens listeners as connectors of the main server. That server drains all its connectors, so these are closed only
 * once it has.
 */
final class FurtherConnectors implements ListenerOpener, SmartLifecycle {

    private final ApplicationContext context;
    private final ObjectProvider<Container> containers;
    private final List<Connector> open = new CopyOnWriteArrayList<>();
    private volatile boolean running;

    FurtherConnectors(ApplicationContext context, ObjectProvider<Container> containers) {
        this.context = context;
        this.containers = containers;
    }

    @Override
    public WebServer open(int port, @Nullable InetAddress address) {
        WebServer main = Objects.requireNonNull(((WebServerApplicationContext) context).getWebServer());
        Container container = containers.stream()
                .filter(each -> each.runs(main))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "nexus.server.listeners needs an embedded Tomcat or Jetty, and this application runs on "
                                + main.getClass().getName()));
        try {
            Connector connector = container.connect(main, port, address);
            open.add(connector);
            return connector;
        } catch (Exception e) {
            PortInUseException.throwIfPortBindingException(e, () -> port);
            throw new WebServerException("The listener on port " + port + " cannot start", e);
        }
    }

    @Override
    public void start() {
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        open.forEach(connector -> connector.close().run());
        open.clear();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return Phases.CONNECTORS;
    }

    /** One kind of servlet container. */
    interface Container {

        boolean runs(WebServer server);

        /** Adds a connector with the settings of the main one, and starts it. */
        Connector connect(WebServer server, int port, @Nullable InetAddress address) throws Exception;
    }

    /** A connector that has started. */
    record Connector(int getPort, Runnable close) implements WebServer {

        @Override
        public void start() {}

        @Override
        public void stop() {}
    }
}
