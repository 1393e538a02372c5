package dev.nexus.guest;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.orm.jpa.support.OpenEntityManagerInViewInterceptor;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The bookshop on Spring MVC, with a view, an error page and open-in-view. */
@Configuration(proxyBeanMethods = false)
@EnableMethodSecurity
@Import(Bookshop.class)
class MvcBookshop {

    @Bean
    SecurityFilterChain security(HttpSecurity http) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .httpBasic(Customizer.withDefaults())
                .authorizeHttpRequests(paths -> paths.requestMatchers(HttpMethod.OPTIONS)
                        .permitAll()
                        .requestMatchers("/api/staff/**", "/actuator/metrics/**")
                        .hasRole("STAFF")
                        .requestMatchers("/api/**")
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .build();
    }

    @Bean
    UserDetailsService users() {
        return name -> User.withUsername(name)
                .password("{noop}secret")
                .roles(name.toUpperCase(Locale.ROOT))
                .build();
    }

    @Bean
    Filter branchHeader() {
        return (request, response, chain) -> {
            ((HttpServletResponse) response).setHeader("X-Branch", "Leith");
            chain.doFilter(request, response);
        };
    }

    @Bean
    WebMvcConfigurer web(EntityManagerFactory factory) {
        return new WebMvcConfigurer() {

            @Override
            public void addCorsMappings(CorsRegistry registry) {
                registry.addMapping("/api/**").allowedOrigins("https://shop.example");
            }

            @Override
            public void addInterceptors(InterceptorRegistry registry) {
                OpenEntityManagerInViewInterceptor openInView = new OpenEntityManagerInViewInterceptor();
                openInView.setEntityManagerFactory(factory);
                registry.addWebRequestInterceptor(openInView);
            }
        };
    }

    @Bean
    RouterFunction<ServerResponse> pages(Books books, EntityManager entities) {
        return RouterFunctions.route()
                .GET("/echo/{word}", request -> ServerResponse.ok().body(request.pathVariable("word")))
                .GET("/window", request -> ServerResponse.ok().render("poster", Map.of("title", books.get(1).title)))
                .GET("/managed", request -> ServerResponse.ok().body(entities.contains(books.get(1))))
                .GET("/sorry", request -> ServerResponse.status(HttpStatus.GONE).body("sorry"))
                .GET("/sold-out", request -> {
                    throw new ResponseStatusException(HttpStatus.GONE);
                })
                .build();
    }

    @Bean
    View poster() {
        return new View() {

            @Override
            public String getContentType() {
                return "text/html";
            }

            @Override
            public void render(Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
                    throws IOException {
                response.setContentType("text/html");
                response.getWriter().write("<h1>" + model.get("title") + "</h1>");
            }
        };
    }

    @Bean
    ErrorPageRegistrar errorPages() {
        return pages -> pages.addErrorPages(new ErrorPage(HttpStatus.GONE, "/sorry"));
    }
}
