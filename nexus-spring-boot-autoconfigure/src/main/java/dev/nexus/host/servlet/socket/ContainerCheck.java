package dev.nexus.host.servlet.socket;

import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.server.internal.Route;
import dev.nexus.server.internal.Routes;
import jakarta.servlet.ServletContext;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.web.context.WebApplicationContext;

/** Stops start-up if the application has sockets and its container cannot serve them. */
final class ContainerCheck implements SmartInitializingSingleton {

    /** The servlet context's attribute. It is spelt out because the class may be absent. */
    static final String CONTAINER = "jakarta.websocket.server.ServerContainer";

    private final WebApplicationContext context;

    ContainerCheck(WebApplicationContext context) {
        this.context = context;
    }

    @Override
    public void afterSingletonsInstantiated() {
        ServletContext servlets = context.getServletContext();
        // A MockMvc test has no container, and opens no socket.
        if (!(context instanceof WebServerApplicationContext)
                || servlets == null
                || servlets.getAttribute(CONTAINER) != null) {
            return;
        }
        WiringProblems problems = new WiringProblems();
        context.getBeanProvider(Routes.class).stream()
                .flatMap(routes -> routes.all().stream())
                .filter(route -> route.kind() == Route.Kind.UPGRADE)
                .forEach(route -> refuse(route.where(), route.path().toString(), problems));
        if (context.getEnvironment().getProperty("nexus.dashboard.enabled", Boolean.class, false)) {
            refuse("nexus.dashboard.enabled", "/__nexus/events", problems);
        }
        problems.throwIfAny();
    }

    private static void refuse(String where, String path, WiringProblems problems) {
        problems.add(
                where,
                "It needs a WebSocket at '%s', but the servlet container has no WebSocket support.".formatted(path),
                "Add org.apache.tomcat.embed:tomcat-embed-websocket, or for Jetty"
                        + " org.eclipse.jetty.ee11.websocket:jetty-ee11-websocket-jakarta-server.");
    }
}
