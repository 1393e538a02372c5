package dev.nexus.deploy.internal.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.AsWs;
import dev.nexus.NexusModule;
import dev.nexus.core.unstarted.UnstartedContext;
import dev.nexus.deploy.ConditionalOnDeployment;
import dev.nexus.deploy.NeedsEnv;
import dev.nexus.deploy.NeedsService;
import dev.nexus.deploy.NeedsVolume;
import dev.nexus.deploy.internal.manifest.depot.Depot;
import dev.nexus.jobs.AsCron;
import dev.nexus.jobs.AsWorker;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.Topic;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@NullUnmarked
class DeployManifestIT {

    private static final List<Class<?>> SHOP =
            List.of(Depot.class, Till.class, Pages.class, Mailing.class, Sweeper.class);
    private static final String FILE = "nexus.deploy.file=classpath:/deploy/depot.yaml";
    private static final JsonMapper JSON = JsonMapper.shared();

    private static String text;

    @BeforeAll
    static void readTheShop() {
        text = ask(SHOP, AllUnits::manifest).json();
    }

    private static <T> T ask(List<Class<?>> sources, Function<AllUnits, T> question, String... arguments) {
        SpringApplicationBuilder application = new SpringApplicationBuilder(AutoConfigured.class)
                .web(TestHost.current().type())
                .sources(sources.toArray(Class<?>[]::new))
                .properties(Map.<String, Object>copyOf(UnstartedContext.SETTINGS))
                .properties(FILE, "nexus.pubsub.transport=memory");
        try (UnstartedContext context = UnstartedContext.launchedBy(() -> application.run(arguments))) {
            return context.ask(AllUnits.class, question);
        }
    }

    private static JsonNode unit(String name) {
        return JSON.readTree(text)
                .get("units")
                .valueStream()
                .filter(unit -> unit.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The keys are those of release 0.1.0, and none may go or change. */
    @Test
    void describesAUnitWithItsJobsAndNeeds() {
        assertThat(text).startsWith("{\n  \"schema\": \"deploy.v1\",\n  \"name\": \"application\",");
        assertThat(unit("depot-svc")).isEqualTo(JSON.readTree("""
                {"name": "depot-svc", "modules": ["app", "depot"], "port": 8081,
                 "listeners": [{"name": "ops", "scope": "admin", "port": 9081}],
                 "prefix": "/depot",
                 "probes": {"liveness": "/__nexus/health", "readiness": "/__nexus/ready"},
                 "peers": [],
                 "routes": [
                   {"transport": "graphql", "method": "POST", "path": "/depot/graphql", "module": "depot", "operation": "stock"},
                   {"transport": "controller", "method": "GET", "path": "/depot/pages/about", "module": "app"},
                   {"transport": "rest", "method": "GET", "path": "/depot/stock/{id}", "module": "depot", "operation": "Depot.stock"}],
                 "jobs": [
                   {"name": "recount", "kind": "cron", "module": "depot", "schedule": "0 3 * * *"},
                   {"name": "sweep", "kind": "worker", "module": "app", "restart": false}],
                 "startupTasks": [{"name": "migrate", "module": "depot"}],
                 "env": [
                   {"name": "DB_URL", "required": true, "secret": true, "boundTo": "db.url", "fileKeys": []},
                   {"name": "DEPOT_PORT", "required": false, "secret": false, "fileKeys": ["deployments.depot-svc.port"]},
                   {"name": "DEPOT_TOKEN", "required": false, "secret": true, "fileKeys": ["peers.depot-svc.auth.token"]},
                   {"name": "REGION", "description": "Where the depot is", "required": false, "secret": false, "fileKeys": []}],
                 "services": [{"name": "db", "kind": "postgres", "version": "16", "required": true}],
                 "volumes": [{"path": "/var/depot", "shared": true}]}
                """));
    }

    @Test
    void callerGetsTheVariablesOfItsPeerButNotItsNeeds() {
        JsonNode till = unit("till-svc");

        assertThat(till.has("port")).isFalse();
        assertThat(till.get("peers").toString()).isEqualTo("[\"depot-svc\"]");
        assertThat(till.get("env").valueStream().map(one -> one.get("name").asString() + " " + one.get("required")))
                .containsExactly("DEPOT_PORT false", "DEPOT_SVC_URL false", "DEPOT_TOKEN false", "PORT true");
        assertThat(till.get("services").findValuesAsString("name")).containsExactly("smtp");
        assertThat(till.get("routes").findValuesAsString("path")).containsExactly("/pages/about", "/till");
        assertThat(till.get("jobs")).isEmpty();
    }

    @Test
    void monolithHasEveryModuleButNoBeanOfOneUnitAlone() {
        assertThat(unit("monolith").get("services").findValuesAsString("name")).containsExactly("db", "smtp");
        assertThat(unit("monolith").get("jobs").findValuesAsString("name")).containsExactly("recount");
        assertThat(unit("monolith").get("port").asInt()).isEqualTo(8080);
    }

    @Test
    void holdsNoSecretAndIsTheSameFromAnyUnitWithAnyVariables() {
        String elsewhere = ask(
                        SHOP,
                        AllUnits::manifest,
                        "--nexus.deployment=till-svc",
                        "--DEPOT_PORT=7001",
                        "--DEPOT_TOKEN=s3cret",
                        "--RECOUNT=1 1 * * *",
                        "--server.port=7002",
                        "--depot.folder=/home/me")
                .json();

        assertThat(elsewhere).isEqualTo(text).doesNotContain("s3cret");
    }

    @Test
    void hashCoversTheUnits() throws Exception {
        JsonNode manifest = JSON.readTree(text);
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(JSON.writeValueAsBytes(manifest.get("units")));

        assertThat(manifest.get("hash").asString())
                .isEqualTo("sha256:" + HexFormat.of().formatHex(digest));
    }

    @Test
    void dashboardServesItBehindItsGuard() {
        try (RunningApp app =
                RunningApp.start(SHOP, FILE, "nexus.dashboard.enabled=true", "nexus.dashboard.token=open-sesame")) {
            assertThat(app.http().get("/__nexus/manifest").status()).isEqualTo(401);

            JsonNode served = app.http()
                    .get("/__nexus/manifest", "X-Nexus-Token", "open-sesame")
                    .json();
            assertThat(served.at("/units/1/name").asString()).isEqualTo("depot-svc");
            assertThat(served.at("/units/1/jobs")).isEqualTo(unit("depot-svc").get("jobs"));
            assertThat(app.http().get("/stock/abc").text()).isEqualTo("3");
        }
    }

    @Test
    void brokerIsListedWhenTopicsAreOnIt() {
        String manifest = ask(List.of(Depot.class, Till.class), AllUnits::manifest, "--nexus.pubsub.transport=rabbit")
                .json();

        assertThat(manifest).contains("\"kind\": \"rabbitmq\"", "SPRING_RABBITMQ_ADDRESSES");
    }

    @Test
    void checkFindsATopicThatCrossesUnitsInMemory() {
        assertThatThrownBy(() -> ask(List.of(Depot.class, Seller.class, Counter.class), AllUnits::check))
                .hasMessageContainingAll("Counter.count", "topics are kept in memory");
    }

    @Test
    void checkFindsAFaultInABeanOfOneUnit() {
        assertThatThrownBy(() -> ask(List.of(Depot.class, Till.class, Broken.class), AllUnits::check))
                .hasMessageContainingAll("As the unit till-svc", "Broken.tick");
    }

    @Test
    void needsThatCannotBeMetAreReportedTogether() {
        assertThatThrownBy(() -> ask(List.of(Depot.class, Till.class, Muddled.class), AllUnits::check))
                .hasMessageContainingAll(
                        "'MY-KEY' cannot be", "Did you mean 'db'", "kind of the service db", "has no path");
    }

    @EnableAutoConfiguration
    static class AutoConfigured {}

    @NexusModule("till")
    static class Till {

        private final Depot depot;

        Till(Depot depot) {
            this.depot = depot;
        }

        @AsWs(path = "/till", type = "ask")
        public int ask(String id) {
            return depot.stock(id);
        }
    }

    @NexusModule("till")
    static class Mailing {

        @Bean
        @NeedsService("smtp")
        StringBuilder outbox() {
            return new StringBuilder();
        }
    }

    @RestController
    @RequestMapping("/pages")
    static class Pages {

        @GetMapping("about")
        String about() {
            return "Us";
        }
    }

    @ConditionalOnDeployment("depot-svc")
    static class Sweeper {

        @AsWorker(restart = false)
        public void sweep() {}
    }

    @ConditionalOnDeployment("till-svc")
    static class Broken {

        @AsCron(schedule = "often")
        public void tick() {}
    }

    @AsTopic("sold")
    record Sold(String id) {}

    @NexusModule("till")
    static class Seller {
        Seller(Topic<Sold> sold) {}
    }

    @NexusModule(value = "depot")
    static class Counter {

        @AsSubscriber("count")
        public void count(Sold sold) {}
    }

    @NeedsEnv("MY-KEY")
    @NeedsEnv(value = "HOST", boundTo = "dbs.host")
    @NeedsService(value = "db", kind = "mysql")
    @NeedsVolume(" ")
    static class Muddled {}
}
