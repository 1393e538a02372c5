package dev.nexus.host.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.Call;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.DelegatingFilterProxyRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The front end and the dashboard beside what only a Spring MVC application has. */
class ServletViewsIT {

    private static final String[] NAVIGATION = {"Accept", "text/html"};

    private static RunningApp start(List<Class<?>> sources, String... properties) {
        return RunningApp.start(
                sources,
                Stream.concat(Stream.of(TestHost.SERVLET.property()), Stream.of(properties))
                        .toArray(String[]::new));
    }

    private static Http management(RunningApp app) {
        return new Http(app.context().getEnvironment().getRequiredProperty("local.management.port", Integer.class));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void viewsErrorPagesAndInterceptorsComeBeforeTheFrontEnd(boolean staticResources) {
        try (RunningApp app = start(
                List.of(Site.class, Desk.class),
                "nexus.frontend.location=classpath:/built-office",
                "server.servlet.context-path=/site",
                "spring.web.resources.add-mappings=" + staticResources)) {
            Http http = app.http();

            assertThat(http.get("/site/rooms/7", NAVIGATION).text()).contains("Built office");
            assertThat(http.get("/site/old", NAVIGATION).header("Location")).endsWith("/site/new");
            assertThat(http.get("/site/start").text()).contains("Built office");
            Http.Reply refused = http.get("/site/private/7", NAVIGATION);
            assertThat(refused.status()).isEqualTo(403);
            assertThat(refused.text()).contains("Whitelabel Error Page");

            http.get("/site/__nexus/ready");
            http.get("/site/desks/7");
            await().untilAsserted(() -> assertThat(app.bean(MeterRegistry.class)
                            .get("http.server.requests")
                            .timers())
                    .extracting(timer -> timer.getId().getTag("uri"))
                    .contains("/**", "/__nexus/ready", "/desks/{id}"));
        }
    }

    @Test
    void theTesterReachesCallsThatWaitAndTheManagementPortKnowsWhatArrived() {
        try (RunningApp app = start(
                List.of(Desk.class),
                "nexus.dashboard.enabled=true",
                "server.forward-headers-strategy=native",
                "spring.mvc.servlet.path=/mvc",
                "management.server.port=0",
                "management.server.address=127.0.0.1")) {
            Http http = management(app);

            assertThat(http.get("/__nexus/app/desks/7").text()).contains("7 for 127.0.0.1");
            assertThat(http.get("/__nexus/app/later").text()).contains("later");
            assertThat(http.get("/__nexus/app/ticks", "Accept", "text/event-stream")
                            .text())
                    .contains("later");
            assertThat(http.get("/__nexus/app/desks/%2e").status()).isIn(400, 404);
            assertThat(http.get("/__nexus/config", "X-Forwarded-For", "127.0.0.1")
                            .status())
                    .isEqualTo(403);
            assertThat(List.of("/desks/7", "/mvc/desks/7"))
                    .allMatch(path -> http.get(path).status() == 404);
        }
    }

    @Test
    void theTesterMeetsTheApplicationsSecurity() {
        try (RunningApp app = start(
                List.of(Desk.class, Secured.class),
                "nexus.dashboard.enabled=true",
                "management.server.port=0",
                "management.server.address=127.0.0.1")) {
            Http http = management(app);
            String ann = "Basic " + HttpHeaders.encodeBasicAuth("ann", "secret", null);

            assertThat(http.get("/__nexus/app/desks/7").status()).isEqualTo(401);
            Http.Reply reply = http.get("/__nexus/app/desks/7", "Authorization", ann);
            assertThat(reply.text()).contains("7 for 127.0.0.1");
            assertThat(reply.response().headers().allValues("Content-Security-Policy"))
                    .contains("sandbox");
        }
    }

    @Test
    void theTesterGoesRoundNoFilter() {
        try (RunningApp app = start(
                List.of(Desk.class, HiddenFilter.class),
                "nexus.dashboard.enabled=true",
                "management.server.port=0",
                "management.server.address=127.0.0.1")) {
            Http.Reply reply = management(app).get("/__nexus/app/desks/7");

            assertThat(reply.status()).isEqualTo(503);
            assertThat(reply.text()).contains("doorman", "scope admin");
        }
    }

    static class Desk {

        @AsRest("GET /desks/{id}")
        String desk(String id, Call call) {
            return id + " for " + call.clientIp();
        }

        @AsRest("GET /later")
        Mono<String> later() {
            return Mono.delay(Duration.ofMillis(100)).thenReturn("later");
        }

        @AsSse("/ticks")
        Flux<String> ticks() {
            return later().flux();
        }
    }

    static class Site implements WebMvcConfigurer {

        @Override
        public void addViewControllers(ViewControllerRegistry views) {
            views.addRedirectViewController("/old", "/new");
            views.addViewController("/start").setViewName("forward:/index.html");
        }

        @Override
        public void addInterceptors(InterceptorRegistry interceptors) {
            interceptors
                    .addInterceptor(new HandlerInterceptor() {
                        @Override
                        public boolean preHandle(
                                HttpServletRequest request, HttpServletResponse response, Object handler)
                                throws IOException {
                            response.sendError(403);
                            return false;
                        }
                    })
                    .addPathPatterns("/private/**");
        }
    }

    @EnableWebSecurity
    static class Secured {

        @Bean
        SecurityFilterChain desksOnly(HttpSecurity http) {
            return http.authorizeHttpRequests(rules -> rules.requestMatchers("/desks/**")
                            .authenticated()
                            .anyRequest()
                            .permitAll())
                    .httpBasic(Customizer.withDefaults())
                    .build();
        }

        @Bean
        UserDetailsService users() {
            return new InMemoryUserDetailsManager(
                    User.withUsername("ann").password("{noop}secret").build());
        }

        @Bean
        DelegatingFilterProxyRegistrationBean securityFilter() {
            return new DelegatingFilterProxyRegistrationBean("springSecurityFilterChain");
        }
    }

    static class HiddenFilter {

        @Bean
        ServletContextInitializer doorman() {
            Filter refusing = (request, response, chain) -> ((HttpServletResponse) response).setStatus(418);
            return context -> context.addFilter("doorman", refusing).addMappingForUrlPatterns(null, true, "/*");
        }
    }
}
