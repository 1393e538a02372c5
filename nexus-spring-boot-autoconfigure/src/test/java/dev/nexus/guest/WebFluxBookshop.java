package dev.nexus.guest;

import java.util.Locale;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.userdetails.ReactiveUserDetailsService;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.web.reactive.config.BlockingExecutionConfigurer;
import org.springframework.web.reactive.config.CorsRegistry;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Mono;

/** The bookshop on WebFlux. */
@Configuration(proxyBeanMethods = false)
@EnableReactiveMethodSecurity
@Import(Bookshop.class)
class WebFluxBookshop {

    @Bean
    SecurityWebFilterChain security(ServerHttpSecurity http) {
        return http.csrf(ServerHttpSecurity.CsrfSpec::disable)
                .httpBasic(Customizer.withDefaults())
                .authorizeExchange(paths -> paths.pathMatchers(HttpMethod.OPTIONS)
                        .permitAll()
                        .pathMatchers("/api/staff/**", "/actuator/metrics/**")
                        .hasRole("STAFF")
                        .pathMatchers("/api/**")
                        .authenticated()
                        .anyExchange()
                        .permitAll())
                .build();
    }

    @Bean
    ReactiveUserDetailsService users() {
        return name -> Mono.just(User.withUsername(name)
                .password("{noop}secret")
                .roles(name.toUpperCase(Locale.ROOT))
                .build());
    }

    @Bean
    WebFilter branchHeader() {
        return (exchange, chain) -> {
            exchange.getResponse().getHeaders().add("X-Branch", "Leith");
            return chain.filter(exchange);
        };
    }

    @Bean
    WebFluxConfigurer web(AsyncTaskExecutor applicationTaskExecutor) {
        return new WebFluxConfigurer() {

            @Override
            public void addCorsMappings(CorsRegistry registry) {
                registry.addMapping("/api/**").allowedOrigins("https://shop.example");
            }

            @Override
            public void configureBlockingExecution(BlockingExecutionConfigurer blocking) {
                blocking.setExecutor(applicationTaskExecutor);
            }
        };
    }

    @Bean
    RouterFunction<ServerResponse> echo() {
        return RouterFunctions.route()
                .GET("/echo/{word}", request -> ServerResponse.ok().bodyValue(request.pathVariable("word")))
                .build();
    }
}
