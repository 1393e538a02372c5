package dev.nexus.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;

/** Runs one application without Nexus, with the starter, and with handlers, and compares what its clients see. */
@OnBothHosts
class ExistingApplicationIT {

    private static final Class<?> SHOP = TestHost.isServlet() ? MvcBookshop.class : WebFluxBookshop.class;

    /** A request is named after WebFlux's status. These are the ones that Spring MVC answers with another. */
    private static final Map<String, Integer> MVC_STATUSES =
            Map.of("413 large body", 400, "500 graphql large body", 200);

    /** Libraries that only other tests need. */
    private static final String UNUSED = "spring-boot-(grpc|rabbitmq|security-oauth2)";

    private static final String STARTER =
            Pattern.quote(AsRest.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .getPath()) + "|spring-boot-micrometer-tracing"
                    + (TestHost.isServlet() ? "|spring-boot-(webflux|reactor-netty|netty|http-codec)" : "");

    /** The probes, and the list of Actuator endpoints, of which this application exposes all. */
    private static final Set<String> ADDED = Set.of("404 liveness probe", "404 readiness probe", "200 links");

    private static final Pattern NULL_MEMBER = Pattern.compile(",\"\\w+\":null|\"\\w+\":null");
    private static final Pattern ERROR_CODE = Pattern.compile("\"code\":\"INVALID_INPUT\",\"traceId\":\"\\*\",");

    public static class RestGreetings {

        private final Books books;
        private final EntityManager entities;

        RestGreetings(Books books, EntityManager entities) {
            this.books = books;
            this.entities = entities;
        }

        @AsRest("GET /also-managed")
        public boolean managed() {
            return entities.contains(books.get(1));
        }

        @AsRest("GET /api/greetings/{name}")
        public String greeting(String name) {
            return "Hello, " + name;
        }
    }

    public static class GraphGreetings {
        @AsQuery
        public String greeting(String name) {
            return "Hello, " + name;
        }
    }

    private record Run(Map<String, Visit.Answer> answers, Set<String> meters, List<String> beans) {}

    private static Run without;

    @BeforeAll
    static void visitWithoutNexus() {
        without = run(UNUSED + "|" + STARTER, http -> {}, SHOP);
    }

    @Test
    void applicationWorksWithoutNexus() {
        assertThat(without.beans()).noneMatch(name -> name.contains("Nexus"));
        assertSoftly(softly -> without.answers()
                .forEach((name, answer) ->
                        softly.assertThat(answer.status()).as(name).isEqualTo(statusOf(name))));
        if (TestHost.isServlet()) {
            assertThat(List.of("200 view", "200 open in view", "410 error page", "200 thread"))
                    .map(name -> without.answers().get(name).body())
                    .containsExactly("<h1>Emma</h1>", "true", "sorry", "http-nio-*");
        }
    }

    private static int statusOf(String name) {
        int named = Integer.parseInt(name.substring(0, 3));
        return TestHost.isServlet() ? MVC_STATUSES.getOrDefault(name, named) : named;
    }

    @Test
    void starterChangesNoAnswerAndRemovesNoBeanOrMeter() {
        Run with = run(UNUSED, http -> {}, SHOP);

        assertSameAnswers(with, ADDED, UnaryOperator.identity());
        assertThat(with.beans()).containsAll(without.beans()).anyMatch(name -> name.contains("Nexus"));
        assertThat(with.meters()).containsAll(without.meters());
    }

    @Test
    void restHandlerIsBehindTheApplicationsFiltersAndChangesNoAnswer() {
        Run with = run(
                UNUSED,
                http -> {
                    assertThat(http.get("/api/greetings/Ann").status()).isEqualTo(401);
                    Http.Reply reply = http.get("/api/greetings/Ann", Visit.login("reader:secret"));
                    assertThat(reply.json().asString()).isEqualTo("Hello, Ann");
                    assertThat(reply.header("X-Branch")).isEqualTo("Leith");
                    assertThat(reply.header("X-Frame-Options")).isEqualTo("DENY");
                    assertThat(http.get("/also-managed").json().asBoolean())
                            .as("open-in-view")
                            .isEqualTo(TestHost.isServlet());
                },
                SHOP,
                RestGreetings.class);

        assertSameAnswers(with, ADDED, UnaryOperator.identity());
    }

    @Test
    void graphQlHandlerChangesOnlyWhatTheManualLists() {
        Run with = run(
                UNUSED,
                http -> assertThat(http.json(
                                        "POST",
                                        "/graphql",
                                        "{\"query\":\"{ takings greeting(name: \\\"Ann\\\") }\"}",
                                        Visit.login("staff:secret"))
                                .text())
                        .isEqualTo("{\"data\":{\"takings\":120.50,\"greeting\":\"Hello, Ann\"}}"),
                SHOP,
                GraphGreetings.class);
        Set<String> changed = new HashSet<>(ADDED);
        changed.addAll(List.of("200 introspection", "200 printed schema", "200 subscription"));
        Map.of(
                        "415 graphql as xml",
                        406,
                        "500 graphql large body",
                        200,
                        "400 graphql malformed body",
                        400,
                        "400 graphql without a query",
                        400,
                        "415 graphql text body",
                        415,
                        "404 graphql put",
                        405,
                        "404 graphql head",
                        405)
                .forEach((name, status) -> {
                    assertThat(with.answers().get(name).status()).as(name).isEqualTo(status);
                    changed.add(name);
                });

        assertSameAnswers(with, changed, ExistingApplicationIT::withoutNullsAndCodes);
        assertThat(events(with)).hasSize(2).isEqualTo(events(without));
    }

    private static List<String> events(Run run) {
        return run.answers()
                .get("200 subscription")
                .body()
                .lines()
                .filter(line -> line.contains("titles"))
                .map(line -> line.substring("data:".length()).strip())
                .toList();
    }

    private static Visit.Answer withoutNullsAndCodes(Visit.Answer answer) {
        Map<String, List<String>> headers = new TreeMap<>(answer.headers());
        if (!headers.containsKey("x-graph")) {
            return answer;
        }
        headers.remove("content-length");
        headers.remove("transfer-encoding");
        String body = ERROR_CODE
                .matcher(NULL_MEMBER.matcher(answer.body()).replaceAll(""))
                .replaceAll("");
        return new Visit.Answer(answer.status(), headers, body);
    }

    private static void assertSameAnswers(Run with, Set<String> except, UnaryOperator<Visit.Answer> compared) {
        assertSoftly(softly -> without.answers().forEach((name, answer) -> {
            if (!except.contains(name)) {
                softly.assertThat(compared.apply(with.answers().get(name)))
                        .as(name)
                        .isEqualTo(compared.apply(answer));
            }
        }));
    }

    private static Run run(String hidden, Consumer<Http> alsoCheck, Class<?>... sources) {
        try (RunningApp app =
                new RunningApp(new SpringApplicationBuilder(new DefaultResourceLoader(new Hiding(hidden)), sources)
                        .web(TestHost.current().type())
                        .main(Bookshop.class)
                        .registerShutdownHook(false)
                        .run("--spring.config.location=classpath:/bookshop/"))) {
            assertThat(((WebServerApplicationContext) app.context())
                            .getWebServer()
                            .getClass()
                            .getSimpleName())
                    .isEqualTo(TestHost.isServlet() ? "TomcatWebServer" : "NettyWebServer");
            Map<String, Visit.Answer> answers = Visit.to(app.http());
            alsoCheck.accept(app.http());
            Set<String> meters = new TreeSet<>();
            app.http()
                    .get("/actuator/metrics", Visit.login("staff:secret"))
                    .json()
                    .get("names")
                    .forEach(name -> meters.add(name.asString()));
            // These appear at the first collection, whenever that is.
            meters.removeIf(name -> name.matches("jvm.gc.(pause|concurrent.*)"));
            return new Run(answers, meters, List.of(app.context().getBeanDefinitionNames()));
        }
    }

    /** Hides the auto-configurations and {@code spring.factories} of the libraries whose location matches. */
    private static final class Hiding extends ClassLoader {

        private final Pattern hidden;

        Hiding(String hidden) {
            super(Bookshop.class.getClassLoader());
            this.hidden = Pattern.compile(hidden);
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            List<URL> found = Collections.list(super.getResources(name));
            found.removeIf(url -> hidden.matcher(url.getPath()).find());
            return Collections.enumeration(found);
        }
    }
}
