package dev.nexus.rest;

import dev.nexus.support.TestHost;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.context.annotation.Bean;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.WebFilter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The shelter's router function, form-reading filter and CORS rule, as each stack spells them. */
final class Neighbourhood {

    private Neighbourhood() {}

    static Class<?> current() {
        return TestHost.isServlet() ? OnServlet.class : OnWebFlux.class;
    }

    static class OnWebFlux implements WebFluxConfigurer {

        @Bean
        RouterFunction<ServerResponse> router() {
            return RouterFunctions.route()
                    .path(
                            "/pets",
                            pets -> pets.GET(
                                    "/routed", request -> ServerResponse.ok().bodyValue("router")))
                    .build();
        }

        @Bean
        WebFilter formReader() {
            return (exchange, chain) -> exchange.getRequest().getHeaders().containsHeader("X-Read-First")
                    ? exchange.getFormData().then(exchange.getMultipartData()).then(chain.filter(exchange))
                    : chain.filter(exchange);
        }

        @Override
        public void addCorsMappings(org.springframework.web.reactive.config.CorsRegistry registry) {
            registry.addMapping("/search").allowedOrigins("https://shop.example");
        }
    }

    static class OnServlet implements WebMvcConfigurer {

        @Bean
        org.springframework.web.servlet.function.RouterFunction<?> router() {
            return org.springframework.web.servlet.function.RouterFunctions.route()
                    .path(
                            "/pets",
                            pets -> pets.GET(
                                    "/routed",
                                    request -> org.springframework.web.servlet.function.ServerResponse.ok()
                                            .body("router")))
                    .build();
        }

        @Bean
        Filter formReader() {
            return (request, response, chain) -> {
                if (((HttpServletRequest) request).getHeader("X-Read-First") != null) {
                    request.getParameter("_csrf");
                }
                chain.doFilter(request, response);
            };
        }

        @Override
        public void addCorsMappings(org.springframework.web.servlet.config.annotation.CorsRegistry registry) {
            registry.addMapping("/search").allowedOrigins("https://shop.example");
        }
    }
}
