package dev.nexus.host.servlet.container;

import java.net.InetAddress;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Service;
import org.apache.catalina.connector.Connector;
import org.apache.coyote.AbstractProtocol;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.server.WebServerException;

/** Adds connectors to Tomcat. */
record TomcatConnectors(BeanFactory beans) implements FurtherConnectors.Container {

    @Override
    public boolean runs(WebServer server) {
        return server instanceof TomcatWebServer;
    }

    @Override
    public FurtherConnectors.Connector connect(WebServer server, int port, @Nullable InetAddress address) {
        Connector connector = new Settings(beans.getBean(TomcatServletWebServerFactory.class)).connector();
        connector.setPort(port);
        if (address != null && connector.getProtocolHandler() instanceof AbstractProtocol<?> protocol) {
            protocol.setAddress(address);
        }
        Service service = ((TomcatWebServer) server).getTomcat().getService();
        if (connector.getProtocolHandler().getExecutor() instanceof org.apache.catalina.Executor threads) {
            service.addExecutor(threads);
        }
        service.addConnector(connector);
        return new FurtherConnectors.Connector(connector.getLocalPort(), () -> {
            service.removeConnector(connector);
            try {
                connector.destroy();
            } catch (LifecycleException e) {
                throw new WebServerException("The listener cannot stop", e);
            }
        });
    }

    /** Boot sets a connector up only for its own subclasses. */
    private static final class Settings extends TomcatServletWebServerFactory {

        Settings(TomcatServletWebServerFactory main) {
            setProtocol(main.getProtocol());
            setAddress(main.getAddress());
            setServerHeader(main.getServerHeader());
            setUriEncoding(main.getUriEncoding());
            setHttp2(main.getHttp2());
            setSsl(main.getSsl());
            setSslBundles(main.getSslBundles());
            setCompression(main.getCompression());
            setProtocolHandlerCustomizers(main.getProtocolHandlerCustomizers());
            setConnectorCustomizers(main.getConnectorCustomizers());
        }

        Connector connector() {
            Connector connector = new Connector(getProtocol());
            connector.setThrowOnFailure(true);
            customizeConnector(connector);
            return connector;
        }
    }
}
