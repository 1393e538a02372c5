package dev.nexus.host.servlet.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsGrpc;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsWs;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.auth.security.Tokens;
import dev.nexus.auth.security.Way;
import dev.nexus.security.NexusServletRequest;
import dev.nexus.server.internal.EventLoops;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import dev.nexus.support.TestHost;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.UsernamePasswordAuthenticationFilter;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.filter.OncePerRequestFilter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** An application as Spring MVC teams write it: form login with CSRF protection, and a token filter of its own. */
@NullUnmarked
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServletSecurityIT {

    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String ANN = Tokens.TRUSTED.issue("ann", "read");
    private static final String REVOKED = Tokens.TRUSTED.issue("gone", "read");

    private final RunningApp app = RunningApp.start(
            List.of(Vault.class, Front.class, Rules.class),
            TestHost.SERVLET.property(),
            "spring.config.name=secured",
            "nexus.deploy.file=classpath:deploy/vault.yaml",
            // With a JwtDecoder bean, Boot would refuse every anonymous gRPC call itself.
            "spring.autoconfigure.exclude=org.springframework.boot.grpc.server.autoconfigure.security.GrpcServerOAuth2ResourceServerAutoConfiguration",
            "spring.graphql.websocket.path=/graphql");
    private final Http http = app.http();

    @AfterAll
    void stop() {
        app.close();
    }

    private static String cookieOf(Http.Reply reply) {
        return reply.header("Set-Cookie").split(";", -1)[0];
    }

    private Http.Reply post(String path, String form, String... headers) {
        return http.send("POST", path, FORM, form.getBytes(StandardCharsets.UTF_8), headers);
    }

    private String signIn() {
        Http.Reply first = http.get("/csrf");
        return cookieOf(
                post("/login", "username=cat&password=secret&_csrf=" + first.text(), "Cookie", cookieOf(first)));
    }

    @Test
    void aFormThatTheCsrfFilterHasReadStillReachesTheHandler() {
        String cookie = signIn();
        String token = http.get("/csrf", "Cookie", cookie).text();

        assertThat(Way.rest(post("/notes", "text=a%26b&_csrf=" + token, "Cookie", cookie)))
                .isEqualTo("cat: a&b");
        assertThat(post("/notes", "text=a", "Cookie", cookie).status()).isEqualTo(403);
    }

    @ParameterizedTest
    @EnumSource
    void theApplicationsOwnFilterSaysWhoseATokenIs(Way way) {
        assertThat(way.call(app, "who", ANN)).isEqualTo("ann");
    }

    @ParameterizedTest
    @EnumSource(names = {"SOCKET_MESSAGE", "GRAPHQL_WS_INIT", "GRPC"})
    void aTokenThatTheFilterPassesOverIsNotRescuedByTheDecoder(Way way) {
        assertThat(way.call(app, "who", REVOKED)).isEqualTo("UNAUTHENTICATED");
    }

    @Test
    void anotherCredentialOfTheUpgradeDoesNotVouchForAToken() {
        assertThat(Way.socket(app, "who", null, "X-Key", "kim")).isEqualTo("kim");
        assertThat(Way.socket(app, "who", REVOKED, "X-Key", "kim")).isEqualTo("UNAUTHENTICATED");
    }

    @Test
    void aLaterTokenIsCheckedWithItsOwnUpgradeAfterTheContainerHasServedOthers() {
        try (SocketClient client = SocketClient.connect(app.port(), "/ws", "X-Tenant", "north")) {
            for (int i = 0; i < 20; i++) {
                http.get("/who", "X-Tenant", "south");
            }
            client.send("{\"type\":\"authenticate\",\"token\":\"" + ANN + "\"}");

            assertThat(client.next().at("/data/userId").asString()).isEqualTo("ann@north");
        }
    }

    @Test
    void theDispatchThatEndsAStreamIsNotRefused() throws InterruptedException {
        BlockingQueue<String> dispatches = app.bean(Rules.class).dispatches;

        assertThat(http.get("/closed/stream", Way.bearer(ANN)).text()).contains("\"ann\"");
        assertThat(dispatches.poll(10, TimeUnit.SECONDS)).isEqualTo("200");
        assertThat(Way.rest(http.get("/closed/later", Way.bearer(ANN)))).isEqualTo("ann");
        assertThat(dispatches.poll(10, TimeUnit.SECONDS)).isEqualTo("200");
    }

    @Test
    void aControllerCallsAModuleInTheNameOfItsClient() {
        assertThat(http.get("/front", Way.bearer(ANN)).text()).isEqualTo("ann");
        assertThat(http.get("/front").text()).isEqualTo("UNAUTHENTICATED");
    }

    @Test
    void aMatcherDoesNotOpenTheSamePathOfAnotherServlet() {
        assertThat(http.get("/__nexus/health").status()).isEqualTo(200);
        assertThat(http.get("/closed/other/__nexus/health").status()).isEqualTo(302);
    }

    @NexusModule("app")
    public static class Vault {

        @AsRest("GET /who")
        @AsQuery
        @AsWs(path = "/ws", type = "who")
        @AsGrpc
        public String who(Identity caller) {
            return caller.id();
        }

        @AsRest("POST /notes")
        public String note(Identity caller, String text) {
            return caller.id() + ": " + text;
        }

        @AsRest("GET /closed/later")
        public Mono<String> later(Identity caller) {
            return Mono.delay(Duration.ofMillis(100)).thenReturn(caller.id());
        }

        @AsSse("/closed/stream")
        public Flux<String> stream(Identity caller) {
            return later(caller).flux();
        }
    }

    @NexusModule("desk")
    @RestController
    static class Front {

        @Autowired
        Vault vault;

        @GetMapping("/csrf")
        String csrf(CsrfToken token) {
            return token.getToken();
        }

        @GetMapping("/front")
        String front() {
            try {
                return vault.who(null);
            } catch (NexusException refusal) {
                return refusal.code().name();
            }
        }
    }

    static class Rules {

        final BlockingQueue<String> dispatches = new LinkedBlockingQueue<>();

        @Bean
        JwtDecoder decoder() {
            JwtDecoder decoder = Tokens.TRUSTED.blockingDecoder();
            return token -> {
                assertThat(EventLoops.isCurrent()).isFalse();
                assertThat(Thread.currentThread().getName()).doesNotContain("grpc");
                return decoder.decode(token);
            };
        }

        @Bean
        InMemoryUserDetailsManager users() {
            return new InMemoryUserDetailsManager(
                    User.withUsername("cat").password("{noop}secret").build());
        }

        @Bean
        SecurityFilterChain chain(HttpSecurity http, JwtDecoder decoder) {
            return http.formLogin(Customizer.withDefaults())
                    .csrf(csrf -> csrf.ignoringRequestMatchers("/graphql"))
                    .addFilterBefore(new Keys(), UsernamePasswordAuthenticationFilter.class)
                    .addFilterAfter(new Bearers(decoder), UsernamePasswordAuthenticationFilter.class)
                    .authorizeHttpRequests(rules -> rules.requestMatchers(NexusServletRequest.toProbes())
                            .permitAll()
                            .requestMatchers("/closed/**")
                            .authenticated()
                            .anyRequest()
                            .permitAll())
                    .build();
        }

        @Bean
        ServletRegistrationBean<HttpServlet> other() {
            return new ServletRegistrationBean<>(new HttpServlet() {}, "/closed/other/*");
        }

        @Bean
        FilterRegistrationBean<Filter> watcher() {
            FilterRegistrationBean<Filter> watcher = new FilterRegistrationBean<>((request, response, chain) -> {
                String outcome = "thrown";
                try {
                    chain.doFilter(request, response);
                    outcome = String.valueOf(((HttpServletResponse) response).getStatus());
                } finally {
                    dispatches.add(outcome);
                }
            });
            watcher.setDispatcherTypes(DispatcherType.ASYNC);
            watcher.addUrlPatterns("/closed/*");
            watcher.setOrder(Ordered.HIGHEST_PRECEDENCE);
            return watcher;
        }
    }

    private static void identify(String name) {
        SecurityContextHolder.getContext()
                .setAuthentication(UsernamePasswordAuthenticationToken.authenticated(name, null, List.of()));
    }

    static class Keys extends OncePerRequestFilter {

        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            if (request.getHeader("X-Key") != null) {
                identify(request.getHeader("X-Key"));
            }
            chain.doFilter(request, response);
        }
    }

    /**
     * Like most of its kind, it saves nothing, and lets a request with a token that it dislikes go on without a user.
     */
    static class Bearers extends OncePerRequestFilter {

        private final JwtDecoder decoder;

        Bearers(JwtDecoder decoder) {
            this.decoder = decoder;
        }

        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            String header = request.getHeader("Authorization");
            String name =
                    header == null ? null : decoder.decode(header.substring(7)).getSubject();
            if (name != null && !name.equals("gone")) {
                String tenant = request.getHeader("X-Tenant");
                identify(tenant == null ? name : name + "@" + tenant);
            }
            chain.doFilter(request, response);
        }
    }
}
