package dev.nexus.server.internal;

import dev.nexus.core.pipeline.Phases;
import dev.nexus.core.wiring.WiringProblems;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.server.ConfigurableWebServerFactory;
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.env.Environment;
import org.springframework.http.server.reactive.ServerHttpRequest;

/** Opens the named listeners, with the main server's settings and handler, and knows which one a request came in on. */
public final class Listeners implements SmartLifecycle, WebServerFactoryCustomizer<ConfigurableWebServerFactory> {

    private static final Log logger = LogFactory.getLog(Listeners.class);

    private final Map<String, ListenerProperties.Listener> declared;
    private final Host host;
    private final Environment environment;
    private final BeanFactory beans;
    private final int mainPort;
    private final Map<String, WebServer> servers = new ConcurrentHashMap<>();
    private final Map<Integer, ListenerScope> scopes = new ConcurrentHashMap<>();
    private volatile boolean running;

    Listeners(Host host, ListenerProperties properties, Environment environment, BeanFactory beans) {
        this.host = host;
        this.declared = new TreeMap<>(properties.listeners());
        this.environment = environment;
        this.beans = beans;
        this.mainPort =
                Binder.get(environment).bind("server.port", Integer.class).orElseGet(() -> 8080);
    }

    void check(WiringProblems problems) {
        Map<Integer, String> taken = new HashMap<>(Map.of(mainPort, "server.port"));
        Binder.get(environment)
                .bind("management.server.port", Integer.class)
                .ifBound(port -> taken.putIfAbsent(port, "management.server.port"));
        declared.forEach((name, listener) -> {
            int port = listener.portAs(name, mainPort);
            String key = "nexus.server.listeners." + name;
            String other = port == 0 || listener.isMain(name, mainPort) ? null : taken.putIfAbsent(port, key);
            if (other != null || port < 0 || port > 65_535) {
                problems.add(
                        key,
                        other != null
                                ? "Its port %d is also that of %s.".formatted(port, other)
                                : port + " is not a port.",
                        "Give it a port of its own, from 1 to 65535.");
            }
        });
    }

    /** Tells whether any is declared. The main port is then a public one. */
    public boolean areDeclared() {
        return !declared.isEmpty();
    }

    public boolean has(ListenerScope scope) {
        return declared.entrySet().stream().anyMatch(entry -> entry.getValue().scopeAs(entry.getKey()) == scope);
    }

    /** Returns the port that a named listener has opened. */
    public int portOf(String name) {
        return Objects.requireNonNull(servers.get(name), name).getPort();
    }

    /** Asks the connection, since a forwarding header can change the request's own port. */
    public ListenerScope scopeOf(ServerHttpRequest request) {
        Arrival arrival = scopes.isEmpty() ? null : host.arrivalOf(request);
        return arrival == null ? ListenerScope.PUBLIC : scopes.getOrDefault(arrival.localPort(), ListenerScope.PUBLIC);
    }

    /** Lets the listener that stands for the main port give its address. */
    @Override
    public void customize(ConfigurableWebServerFactory factory) {
        declared.forEach((name, listener) -> {
            if (listener.isMain(name, mainPort)
                    && listener.address() != null
                    && !environment.containsProperty("server.address")) {
                factory.setAddress(listener.address());
            }
        });
    }

    @Override
    public void start() {
        running = true;
        // A test with a mock environment has no server to stand beside.
        boolean served = environment.containsProperty("local.server.port");
        declared.forEach((name, listener) -> {
            if (served && !listener.isMain(name, mainPort)) {
                open(name, listener);
            }
        });
    }

    private void open(String name, ListenerProperties.Listener listener) {
        WebServer server =
                beans.getBean(ListenerOpener.class).open(listener.portAs(name, mainPort), listener.address());
        servers.put(name, server);
        scopes.put(server.getPort(), listener.scopeAs(name));
        logger.info("The listener '%s' on port %d has the scope %s"
                .formatted(name, server.getPort(), listener.scopeAs(name).name().toLowerCase(Locale.ROOT)));
    }

    @Override
    public void stop(Runnable callback) {
        List<WebServer> draining = List.copyOf(servers.values());
        AtomicInteger left = new AtomicInteger(draining.size() + 1);
        Runnable drained = () -> {
            if (left.decrementAndGet() == 0) {
                stop();
                callback.run();
            }
        };
        draining.forEach(server -> server.shutDownGracefully(result -> drained.run()));
        drained.run();
    }

    @Override
    public void stop() {
        running = false;
        servers.keySet()
                .forEach(name -> Optional.ofNullable(servers.remove(name)).ifPresent(WebServer::stop));
        scopes.clear();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return Phases.DRAINING;
    }
}
