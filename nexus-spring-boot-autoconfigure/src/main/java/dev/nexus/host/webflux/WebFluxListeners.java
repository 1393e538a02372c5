package dev.nexus.host.webflux;

import dev.nexus.server.internal.ListenerOpener;
import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.web.server.AbstractConfigurableWebServerFactory;
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.server.reactive.ReactiveWebServerFactory;
import org.springframework.http.server.reactive.HttpHandler;

/** Starts another server for the same handler. The main one has bound its port by now, so its factory is free. */
record WebFluxListeners(BeanFactory beans) implements ListenerOpener {

    @Override
    public WebServer open(int port, @Nullable InetAddress address) {
        ReactiveWebServerFactory factory = beans.getBean(ReactiveWebServerFactory.class);
        AbstractConfigurableWebServerFactory settings = (AbstractConfigurableWebServerFactory) factory;
        int mainPort = settings.getPort();
        InetAddress mainAddress = settings.getAddress();
        try {
            settings.setPort(port);
            settings.setAddress(address != null ? address : mainAddress);
            WebServer server = factory.getWebServer(beans.getBean(HttpHandler.class));
            server.start();
            return server;
        } finally {
            settings.setPort(mainPort);
            settings.setAddress(mainAddress);
        }
    }
}
