package dev.nexus.host.webflux.socket;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.wiring.WiringProblems;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.web.server.reactive.ReactiveWebServerFactory;

/** Refuses {@code @AsWs} and {@code @Emits} where WebFlux runs on a servlet container, which hides its sockets. */
final class NettyCheck implements CatalogCheck {

    private final ListableBeanFactory beans;

    NettyCheck(ListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public void check(Catalog catalog, WiringProblems problems) {
        if (catalog.exposed(Exposure.Socket.class).isEmpty() && catalog.events().isEmpty()) {
            return;
        }
        for (String name : beans.getBeanNamesForType(ReactiveWebServerFactory.class, false, false)) {
            Class<?> type = beans.getType(name, false);
            // By name, since the other servers' classes may be absent.
            if (type != null && type.getName().matches("org\\.springframework\\.boot\\.(tomcat|jetty)\\..*")) {
                problems.add(
                        "bean '%s'".formatted(name),
                        "On WebFlux, @AsWs and @Emits need Reactor Netty, but the application runs on another server.",
                        "Remove the Tomcat or Jetty starter from the dependencies, or add spring-boot-starter-webmvc.");
            }
        }
    }
}
