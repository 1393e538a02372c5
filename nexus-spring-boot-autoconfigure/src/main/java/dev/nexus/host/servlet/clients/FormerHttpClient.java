package dev.nexus.host.servlet.clients;

import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.ClassUtils;

/**
 * Boot prefers Reactor Netty to the JDK's client wherever it finds it. This makes the JDK's the default again, as the
 * last property source, so that the application's own property or bean wins.
 */
record FormerHttpClient(ConfigurableEnvironment environment) implements BeanFactoryPostProcessor {

    private static final Log log = LogFactory.getLog(FormerHttpClient.class);

    private static final String FACTORY = "spring.http.clients.imperative.factory";

    /** Two clients that are preferred to Reactor Netty, and two starters that had brought it already. */
    private static final List<String> OWN_CHOICES = List.of(
            "org.apache.hc.client5.http.impl.classic.HttpClients",
            "org.eclipse.jetty.client.HttpClient",
            "org.springframework.boot.webclient.WebClientCustomizer",
            "org.springframework.boot.rsocket.server.RSocketServer");

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        if ("reactor".equalsIgnoreCase(environment.getProperty(FACTORY))
                || OWN_CHOICES.stream().anyMatch(name -> ClassUtils.isPresent(name, beans.getBeanClassLoader()))) {
            return;
        }
        environment.getPropertySources().addLast(new MapPropertySource("nexusHttpClient", Map.of(FACTORY, "jdk")));
        log.info("The Nexus starter brings Reactor Netty. The HTTP clients that Boot configures do not switch to it,"
                + " but a RestClient.create() or RestClient.builder() does. To prevent that, exclude"
                + " spring-boot-starter-webflux from the starter. If this application used Reactor Netty before, set "
                + FACTORY + "=reactor.");
    }
}
