package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.apps.ControllerApp;
import dev.nexus.benchmarks.apps.NexusApp;
import dev.nexus.benchmarks.apps.QueryMappingApp;
import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import java.util.List;
import java.util.Map;

/** The requests on which Nexus is compared with hand-written Spring code. */
public final class Scenarios {

    private static final App NEXUS = new App("Nexus", NexusApp.class, true, List.of());
    private static final App CONTROLLER = new App("@RestController", ControllerApp.class, false, List.of());
    private static final App QUERY_MAPPING = new App(
            "@QueryMapping",
            QueryMappingApp.class,
            false,
            List.of("spring.graphql.schema.locations=classpath:stock-graphql/"));

    static final WarmUp REST_WARM_UP = new WarmUp(20, 130);
    private static final WarmUp GRAPHQL_WARM_UP = new WarmUp(55, 145);

    private static final Request PET_QUERY = Request.graphQl(
            "query Pet($id: Int!) { pet(id: $id) { id name age sold tags shelter { name city } } }", Map.of("id", 42));

    public static final List<Benchmark> ALL = List.of(
            new Comparison(
                    "rest",
                    "a GET that stays on the event loop",
                    NEXUS,
                    CONTROLLER,
                    Request.get("/pets/42"),
                    REST_WARM_UP,
                    1.25),
            new Comparison(
                    "rest-offloaded",
                    "a GET that runs on a worker thread",
                    NEXUS,
                    CONTROLLER,
                    Request.get("/offloaded/pets/42"),
                    REST_WARM_UP,
                    1.25),
            new Comparison(
                    "graphql",
                    "a query with a variable and nine fields",
                    NEXUS,
                    QUERY_MAPPING,
                    PET_QUERY,
                    GRAPHQL_WARM_UP,
                    1.3));

    private Scenarios() {}
}
