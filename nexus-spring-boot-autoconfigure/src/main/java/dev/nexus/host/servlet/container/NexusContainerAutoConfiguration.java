package dev.nexus.host.servlet.container;

import org.apache.catalina.Valve;
import org.eclipse.jetty.server.Server;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.jetty.JettyWebServer;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Sets up what depends on the servlet container. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public final class NexusContainerAutoConfiguration {

    @Bean
    FurtherConnectors nexusListenerOpener(ApplicationContext context) {
        return new FurtherConnectors(context, context.getBeanProvider(FurtherConnectors.Container.class));
    }

    // By name, since Spring warns of a method's annotation that names a missing class.
    @Bean
    @ConditionalOnClass(
            name = {"org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory", "org.apache.catalina.Valve"
            })
    FurtherConnectors.Container nexusTomcatConnectors(BeanFactory beans) {
        return new TomcatConnectors(beans);
    }

    @Bean
    @ConditionalOnClass(name = {"org.springframework.boot.jetty.JettyWebServer", "org.eclipse.jetty.server.Server"})
    FurtherConnectors.Container nexusJettyConnectors() {
        return new JettyConnectors();
    }

    /** What each server needs, and so that of a management port too. */
    @Configuration(proxyBeanMethods = false)
    public static final class Arrivals {

        @Configuration(proxyBeanMethods = false)
        @ConditionalOnClass({TomcatServletWebServerFactory.class, Valve.class})
        static final class OnTomcat {

            @Bean
            TomcatArrivals nexusTomcatArrivals() {
                return new TomcatArrivals();
            }
        }

        @Configuration(proxyBeanMethods = false)
        @ConditionalOnClass({JettyWebServer.class, Server.class})
        static final class OnJetty {

            @Bean
            JettyArrivals nexusJettyArrivals() {
                return new JettyArrivals();
            }
        }
    }
}
