package dev.nexus.host.servlet.container;

import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblem;
import dev.nexus.host.servlet.exchange.ContainerArrival;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.catalina.Container;
import org.apache.catalina.Pipeline;
import org.apache.catalina.Valve;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.RemoteIpValve;
import org.apache.catalina.valves.ValveBase;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;

/** Tomcat's handling of forwarding headers changes the request itself, so this notes first what arrived. */
final class TomcatArrivals implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        Noting noting = new Noting();
        List<Valve> valves = new ArrayList<>(factory.getEngineValves());
        valves.add(0, noting);
        factory.setEngineValves(valves);
        factory.addServerCustomizers(
                server -> noting.goFirst(server.findServices()[0].getContainer().getPipeline()));
    }

    private static final class Noting extends ValveBase {

        private @Nullable Valve boots;
        private volatile @Nullable Boolean needed;

        Noting() {
            super(true);
        }

        /** Boot puts its valve before all that can be configured, and a pipeline can only be appended to. */
        void goFirst(Pipeline engine) {
            if (engine.getFirst() instanceof RemoteIpValve first) {
                engine.removeValve(first);
                first.setContainer(engine.getContainer());
                first.setNext(new Onward());
                boots = first;
            }
            if (Stream.of(engine.getValves())
                    .takeWhile(valve -> !(valve instanceof Noting))
                    .anyMatch(RemoteIpValve.class::isInstance)) {
                throw new WiringException(List.of(new WiringProblem(
                        "Tomcat's engine valves",
                        "A RemoteIpValve would rewrite requests before Nexus has seen where they came from.",
                        "Add your own valves after the existing ones, with addEngineValves.")));
            }
        }

        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            // An asynchronous dispatch comes by again, with the request as it was rewritten.
            if (isNeeded() && request.getAttribute(ContainerArrival.ATTRIBUTE) == null) {
                request.setAttribute(ContainerArrival.ATTRIBUTE, ContainerArrival.of(request));
            }
            (boots != null ? boots : getNext()).invoke(request, response);
        }

        private boolean isNeeded() {
            Boolean known = needed;
            if (known == null) {
                known = boots != null || rewrites(getContainer());
                needed = known;
            }
            return known;
        }

        private static boolean rewrites(Container container) {
            return Stream.of(container.getPipeline().getValves()).anyMatch(RemoteIpValve.class::isInstance)
                    || Stream.of(container.findChildren()).anyMatch(Noting::rewrites);
        }

        private final class Onward extends ValveBase {

            @Override
            public void invoke(Request request, Response response) throws IOException, ServletException {
                Noting.this.getNext().invoke(request, response);
            }
        }
    }
}
