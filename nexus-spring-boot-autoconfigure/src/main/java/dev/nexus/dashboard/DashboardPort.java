package dev.nexus.dashboard;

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

    DashboardPort(Environment environment) {
        this.management = ManagementPortType.get(environment);
        if (management == ManagementPortType.DISABLED) {
            logger.warn(
                    "The dashboard is not served, because it follows management.server.port, which is switched off.");
        }
    }

    /** Asks which server took the request, since a forwarding header can change the request's own port. */
    boolean serves(ServerWebExchange exchange) {
        return management == ManagementPortType.SAME
                || WebServerApplicationContext.hasServerNamespace(exchange.getApplicationContext(), "management");
    }

    /** Tells whether the application's own routes are on the dashboard's port too. */
    boolean hasApplication() {
        return management == ManagementPortType.SAME;
    }
}
