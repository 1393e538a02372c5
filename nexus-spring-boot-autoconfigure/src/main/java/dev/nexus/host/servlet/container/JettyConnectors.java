package dev.nexus.host.servlet.container;

import java.net.InetAddress;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.jetty.JettyWebServer;
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.server.WebServerException;

/** Adds connectors to Jetty. They share the main one's connection factories, which have its TLS and HTTP settings. */
final class JettyConnectors implements FurtherConnectors.Container {

    @Override
    public boolean runs(WebServer server) {
        return server instanceof JettyWebServer;
    }

    @Override
    public FurtherConnectors.Connector connect(WebServer server, int port, @Nullable InetAddress address)
            throws Exception {
        Server jetty = ((JettyWebServer) server).getServer();
        ServerConnector main = (ServerConnector) jetty.getConnectors()[0];
        ServerConnector connector = new ServerConnector(
                jetty,
                main.getAcceptors(),
                main.getSelectorManager().getSelectorCount(),
                main.getConnectionFactories().toArray(ConnectionFactory[]::new));
        connector.setDefaultProtocol(main.getDefaultProtocol());
        connector.setIdleTimeout(main.getIdleTimeout());
        connector.setAcceptQueueSize(main.getAcceptQueueSize());
        connector.setHost(address != null ? address.getHostAddress() : main.getHost());
        connector.setPort(port);
        NetworkConnectionLimit limit = jetty.getBean(NetworkConnectionLimit.class);
        if (limit != null) {
            connector.addBean(new NetworkConnectionLimit(limit.getMaxNetworkConnectionCount(), connector));
        }
        jetty.addConnector(connector);
        connector.start();
        return new FurtherConnectors.Connector(connector.getLocalPort(), () -> {
            try {
                connector.stop();
                jetty.removeConnector(connector);
            } catch (Exception e) {
                throw new WebServerException("The listener cannot stop", e);
            }
        });
    }
}
