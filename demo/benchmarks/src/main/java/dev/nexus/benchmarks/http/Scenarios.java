package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.apps.BareNettyApp;
import dev.nexus.benchmarks.apps.ControllerApp;
import dev.nexus.benchmarks.apps.LimitedApp;
import dev.nexus.benchmarks.apps.NexusApp;
import dev.nexus.benchmarks.apps.PlainApp;
import dev.nexus.benchmarks.apps.QueryMappingApp;
import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.Stack;
import java.util.List;
import java.util.Map;

/** The requests on which Nexus is compared with hand-written Spring code. */
public final class Scenarios {

    private static final App NEXUS = new App("Nexus", NexusApp.class, true, List.of());
    private static final App PLAIN = new App("Nexus", PlainApp.class, true, List.of());
    private static final App CONTROLLER = new App("@RestController", ControllerApp.class, false, List.of());
    private static final App QUERY_MAPPING = new App(
            "@QueryMapping",
            QueryMappingApp.class,
            false,
            List.of("spring.graphql.schema.locations=classpath:stock-graphql/"));

    private static final App GUARDED = new App("Guarded", LimitedApp.class, true, List.of());
    private static final App BARE =
            new App("Reactor Netty", BareNettyApp.class, false, List.of("spring.main.web-application-type=none"));

    static final WarmUp REST_WARM_UP = new WarmUp(5, 55, 145);
    private static final WarmUp GRAPHQL_WARM_UP = new WarmUp(5, 85, 195);

    private static final Request PET_QUERY = Request.graphQl(
            "query Pet($id: Int!) { pet(id: $id) { id name age sold tags shelter { name city } } }", Map.of("id", 42));

    private static final Request LIST_QUERY = Request.graphQl(
            "query Pets($count: Int!) { pets(count: $count) { id name age sold tags shelter { name city } } }",
            Map.of("count", 100));
    private static final Request GET = Request.get("/pets/42");
    private static final Map<String, Object> NEW_PET =
            Map.of("name", "Mochi", "age", 3, "tags", List.of("friendly", "vaccinated"));

    public static final List<Benchmark> ALL = List.of(
            rest("rest", "a GET that stays on the event loop", GET, 1.5),
            rest("rest-post", "a validated POST that stays on the event loop", Request.post("/pets", NEW_PET), 1.5),
            rest("offloaded", "a GET that runs on a worker thread", Request.get("/offloaded/pets/42"), 1.3),
            rest(
                    "offloaded-post",
                    "a validated POST that runs on a worker thread",
                    Request.post("/offloaded/pets", NEW_PET),
                    1.3),
            new Comparison("bare", "the GET, against Reactor Netty alone", NEXUS, BARE, GET, REST_WARM_UP, 0.75),
            graphQl("graphql", "a query with a variable and nine fields", PET_QUERY, 2),
            graphQl("graphql-list", "the same fields of 100 items", LIST_QUERY, 1.3),
            new ManyRoutes(),
            new Comparison(
                    "guarded",
                    "the GET behind a token, a permission and a limit",
                    GUARDED,
                    NEXUS,
                    GET.withToken(LimitedApp.TOKEN),
                    REST_WARM_UP,
                    0.9),
            new StartUp(Stack.WEBFLUX),
            new OtherBuild(NEXUS, GET),
            onTomcat("rest", "a GET", CONTROLLER, GET, REST_WARM_UP, 1.2),
            onTomcat("rest-post", "a validated POST", CONTROLLER, Request.post("/pets", NEW_PET), REST_WARM_UP, 1.2),
            onTomcat(
                    "graphql", "a query with a variable and nine fields", QUERY_MAPPING, PET_QUERY, GRAPHQL_WARM_UP, 2),
            new StartUp(Stack.MVC));

    private Scenarios() {}

    private static Benchmark rest(String name, String description, Request request, double target) {
        return new Comparison(name, description, NEXUS, CONTROLLER, request, REST_WARM_UP, target);
    }

    private static Benchmark onTomcat(
            String name, String description, App baseline, Request request, WarmUp warmUp, double target) {
        return new OnTomcat(new Comparison(name, description, PLAIN, baseline, request, warmUp, target));
    }

    private static Benchmark graphQl(String name, String description, Request request, double target) {
        return new Comparison(name, description, NEXUS, QUERY_MAPPING, request, GRAPHQL_WARM_UP, target);
    }
}
