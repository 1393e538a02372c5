package dev.nexus.ws;

import dev.nexus.NexusException;
import io.micrometer.context.ContextRegistry;
import jakarta.servlet.Filter;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.web.reactive.config.CorsRegistry;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.server.WebFilter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.util.context.Context;

@EnableAutoConfiguration
@Import({Lobby.class, LobbyApp.OnWebFlux.class, LobbyApp.OnServlet.class})
class LobbyApp {

    @Bean
    @Order(1)
    RoomGuard blockingGuard() {
        return (session, room) -> {
            if (room.equals("gone")) {
                throw NexusException.notFound("No such room");
            }
            return room.startsWith("open") && !Schedulers.isInNonBlockingThread();
        };
    }

    @Bean
    @Order(2)
    RoomGuard reactiveGuard() {
        return RoomGuard.reactive((session, room) -> Mono.deferContextual(
                context -> room.equals(session.clientId()) ? Mono.just(context.hasKey("tenant")) : Mono.empty()));
    }

    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    static class OnWebFlux implements WebFluxConfigurer {

        @Override
        public void addCorsMappings(CorsRegistry registry) {
            registry.addMapping("/shared")
                    .allowedOrigins("https://partner.test")
                    .allowCredentials(true);
        }

        @Bean
        WebFilter tenant() {
            return (exchange, chain) -> chain.filter(exchange).contextWrite(Context.of("tenant", "from the filter"));
        }
    }

    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class OnServlet implements WebMvcConfigurer {

        private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

        @Override
        public void addCorsMappings(org.springframework.web.servlet.config.annotation.CorsRegistry registry) {
            registry.addMapping("/shared")
                    .allowedOrigins("https://partner.test")
                    .allowCredentials(true);
        }

        @Bean
        Filter tenant() {
            ContextRegistry.getInstance().registerThreadLocalAccessor("tenant", TENANT);
            return (request, response, chain) -> {
                TENANT.set("from the filter");
                try {
                    chain.doFilter(request, response);
                } finally {
                    TENANT.remove();
                }
            };
        }
    }
}
