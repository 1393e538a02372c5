package dev.nexus.host.servlet;

import dev.nexus.host.servlet.exchange.ContainerArrival;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.catalina.Valve;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.RemoteIpValve;
import org.apache.catalina.valves.ValveBase;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;

/** Tomcat's handling of forwarding headers changes the request itself, so this notes first what arrived. */
final class TomcatArrivals implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    /** Having no order, it runs after Boot's customizer has added the valve. */
    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        List<Valve> valves = new ArrayList<>(factory.getEngineValves());
        if (valves.stream().anyMatch(RemoteIpValve.class::isInstance)
                || factory.getContextValves().stream().anyMatch(RemoteIpValve.class::isInstance)) {
            valves.add(0, new Noting());
            factory.setEngineValves(valves);
        }
    }

    private static final class Noting extends ValveBase {

        Noting() {
            super(true);
        }

        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            request.setAttribute(ContainerArrival.ATTRIBUTE, ContainerArrival.of(request));
            getNext().invoke(request, response);
        }
    }
}
