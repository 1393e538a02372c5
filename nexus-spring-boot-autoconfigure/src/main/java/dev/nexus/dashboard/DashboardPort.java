package dev.nexus.dashboard;

import dev.nexus.server.internal.ListenerScope;
import dev.nexus.server.internal.Listeners;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.actuate.autoconfigure.web.server.ManagementPortType;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.web.server.ServerWebExchange;

/** Decides where the dashboard exists. {@link Guard} decides who may use it there. */
final class DashboardPort {

    private static final Log logger = LogFactory.getLog(DashboardPort.class);

    private final ManagementPortType management;

    private final Listeners listeners;
    private final boolean admin;

    DashboardPort(Environment environment, Listeners listeners) {
        this.management = ManagementPortType.get(environment);
        this.listeners = listeners;
        this.admin = listeners.has(ListenerScope.ADMIN);
        if (!admin && management == ManagementPortType.SAME && listeners.areDeclared()) {
            logger.warn("The dashboard is not served, because no listener has the scope admin.");
        } else if (!admin && management == ManagementPortType.DISABLED) {
            logger.warn(
                    "The dashboard is not served, because it follows management.server.port, which is switched off.");
        }
    }

    /** Asks which server took the request, since a forwarding header can change the request's own port. */
    boolean serves(ServerWebExchange exchange) {
        if (admin) {
            return listeners.scopeOf(exchange.getRequest()) == ListenerScope.ADMIN;
        }
        return (management == ManagementPortType.SAME && !listeners.areDeclared())
                || WebServerApplicationContext.hasServerNamespace(exchange.getApplicationContext(), "management");
    }

    /** Tells whether the application's own routes are on the dashboard's port too. */
    boolean hasApplication() {
        return admin || management == ManagementPortType.SAME;
    }
}
