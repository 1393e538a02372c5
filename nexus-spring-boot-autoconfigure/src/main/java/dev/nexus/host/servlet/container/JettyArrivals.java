package dev.nexus.host.servlet.container;

import dev.nexus.host.servlet.exchange.ContainerArrival;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.ForwardedRequestCustomizer;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.component.LifeCycle;
import org.springframework.boot.jetty.ConfigurableJettyWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpHeaders;

/** Jetty's handling of forwarding headers changes the request itself, so this notes first what arrived. */
final class JettyArrivals implements WebServerFactoryCustomizer<ConfigurableJettyWebServerFactory> {

    /** Boot sets that handling up after all customizers, so this waits until the server starts. */
    @Override
    public void customize(ConfigurableJettyWebServerFactory factory) {
        factory.addServerCustomizers(server -> {
            List<HttpConfiguration> settings = Stream.of(server.getConnectors())
                    .flatMap(connector -> connector.getConnectionFactories().stream())
                    .filter(HttpConfiguration.ConnectionFactory.class::isInstance)
                    .map(http -> ((HttpConfiguration.ConnectionFactory) http).getHttpConfiguration())
                    .toList();
            server.addEventListener(new LifeCycle.Listener() {
                @Override
                public void lifeCycleStarting(LifeCycle starting) {
                    settings.forEach(JettyArrivals::noteFirst);
                }
            });
        });
    }

    private static void noteFirst(HttpConfiguration http) {
        if (http.getCustomizer(ForwardedRequestCustomizer.class) != null && http.getCustomizer(Noting.class) == null) {
            List<HttpConfiguration.Customizer> others = List.copyOf(http.getCustomizers());
            others.forEach(http::removeCustomizer);
            http.addCustomizer(new Noting());
            others.forEach(http::addCustomizer);
        }
    }

    private static final class Noting implements HttpConfiguration.Customizer {

        @Override
        public Request customize(Request request, HttpFields.Mutable responseHeaders) {
            HttpHeaders headers = new HttpHeaders();
            request.getHeaders().forEach(field -> headers.add(field.getName(), field.getValue()));
            request.setAttribute(
                    ContainerArrival.ATTRIBUTE,
                    new ContainerArrival(
                            request.getConnectionMetaData().getRemoteSocketAddress(),
                            Request.getLocalPort(request),
                            headers));
            return request;
        }
    }
}
