package dev.nexus.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.dashboard.Shop;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import jakarta.servlet.DispatcherType;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.userdetails.MapReactiveUserDetailsService;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.server.SecurityWebFilterChain;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@OnBothHosts
class NexusRequestTests {

    private final RunningApp app = RunningApp.start(
            Stream.concat(Shop.BEANS.stream(), Stream.of(TestHost.isServlet() ? ServletRules.class : Rules.class))
                    .toList(),
            "spring.config.name=secured",
            "nexus.client.enabled=true",
            "nexus.dashboard.enabled=true",
            "nexus.dashboard.externally-guarded=true");
    private final Http http = app.http();

    @AfterAll
    void stop() {
        app.close();
    }

    private Http.Reply getAs(String user, String path) {
        return http.get(
                path,
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((user + ":pw").getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void eachMatcherOpensItsOwnPathsAndNoOthers() {
        assertThat(List.of("/__nexus/health", "/__nexus/ready", "/__nexus/client/client.js"))
                .allMatch(path -> http.get(path).status() == 200);
        assertThat(List.of("/__nexus/", "/__nexus/config", "/__nexus/events", "/__nexus/client/other.js", "/pets/1"))
                .allMatch(path -> http.get(path).status() == 401);
        assertThat(getAs("guest", "/__nexus/config").status()).isEqualTo(403);
        assertThat(getAs("ops", "/__nexus/config").status()).isEqualTo(200);
        assertThat(getAs("ops", "/__nexus/unknown").status()).isEqualTo(403);
    }

    @Test
    void nexusAddsNoFilterChain() {
        assertThat(app.context()
                        .getBeanNamesForType(
                                TestHost.isServlet() ? SecurityFilterChain.class : SecurityWebFilterChain.class))
                .containsExactly("chain");
    }

    @Test
    void refusalOfTheFilterChainIsAmongTheRejections() {
        getAs("guest", "/pets/77");

        Awaitility.await()
                .untilAsserted(() -> assertThat(getAs("ops", "/__nexus/auth")
                                .json()
                                .path("rejections")
                                .valueStream()
                                .map(one -> one.path("status") + " "
                                        + one.path("operation").asString() + " "
                                        + one.path("ip").asString()))
                        .contains("403 GET /pets/77 127.0.0.1"));
        Awaitility.await()
                .untilAsserted(() -> assertThat(getAs("ops", "/__nexus/traces?q=/pets/77")
                                .json()
                                .at("/traces/0/status")
                                .asString(""))
                        .isEqualTo("refused"));
    }

    private static List<UserDetails> accounts() {
        return Stream.of("ops", "guest")
                .map(name ->
                        User.withUsername(name).password("{noop}pw").roles(name).build())
                .toList();
    }

    static class Rules {

        @Bean
        SecurityWebFilterChain chain(ServerHttpSecurity http) {
            return http.httpBasic(Customizer.withDefaults())
                    .authorizeExchange(rules -> rules.matchers(NexusRequest.toProbes(), NexusRequest.toClient())
                            .permitAll()
                            .matchers(NexusRequest.toDashboard())
                            .hasRole("ops")
                            .anyExchange()
                            .denyAll())
                    .build();
        }

        @Bean
        MapReactiveUserDetailsService users() {
            return new MapReactiveUserDetailsService(accounts());
        }
    }

    static class ServletRules {

        @Bean
        SecurityFilterChain chain(HttpSecurity http) {
            return http.httpBasic(Customizer.withDefaults())
                    .authorizeHttpRequests(rules -> rules.dispatcherTypeMatchers(DispatcherType.ERROR)
                            .permitAll()
                            .requestMatchers(NexusServletRequest.toProbes(), NexusServletRequest.toClient())
                            .permitAll()
                            .requestMatchers(NexusServletRequest.toDashboard())
                            .hasRole("ops")
                            .anyRequest()
                            .denyAll())
                    .build();
        }

        @Bean
        InMemoryUserDetailsManager users() {
            return new InMemoryUserDetailsManager(accounts());
        }
    }
}
