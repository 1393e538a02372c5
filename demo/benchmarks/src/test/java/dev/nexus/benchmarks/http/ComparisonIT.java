package dev.nexus.benchmarks.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.Options;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;

class ComparisonIT {

    private static final Request GET = Request.get("/");

    private final List<DisposableServer> servers = new ArrayList<>();

    @AfterEach
    void stopServers() {
        servers.forEach(DisposableServer::disposeNow);
    }

    @Test
    void scenarioReportsBothSidesAndLeavesNoProcess() throws Exception {
        requireWrk();
        Options options =
                Options.parse(List.of("graphql", "--warm-up=1", "--rounds=1", "--seconds=1", "--connections=2"));
        Benchmark scenario = options.choose(Scenarios.ALL).get(0);

        assertThat(scenario.run(options, line -> {})).contains("target 2.00x", "Nexus", "@QueryMapping", "not flat");
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void sidesMustGiveTheSameAnswer() {
        assertThatThrownBy(() -> GET.requireSameAnswer(serve(200, () -> "{\"id\":1}"), serve(200, () -> "{\"id\":2}")))
                .hasMessageContaining("differently");
    }

    @Test
    void sidesThatFailAlikeAreRefused() {
        URI redirecting = serve(302, () -> "{}");
        URI failing = serve(200, () -> "{\"errors\":[]}");

        assertThatThrownBy(() -> GET.requireSameAnswer(redirecting, redirecting))
                .hasMessageContaining("302");
        assertThatThrownBy(() -> GET.requireSameAnswer(failing, failing)).hasMessageContaining("errors");
    }

    @Test
    void errorStatusUnderLoadFailsTheRun() {
        requireWrk();
        Wrk wrk = new Wrk(serve(503, () -> "{}"), GET);

        assertThatThrownBy(() -> wrk.run(1, 1)).hasMessageContaining("error statuses");
    }

    @Test
    void answerThatChangesUnderLoadFailsTheRun() throws Exception {
        requireWrk();
        AtomicReference<String> body = new AtomicReference<>("{}");
        URI uri = serve(200, body::get);
        GET.requireSameAnswer(uri, uri);
        Wrk wrk = new Wrk(uri, GET);
        wrk.run(1, 1);

        body.set("{\"errors\":[]}");

        assertThatThrownBy(() -> wrk.run(1, 1)).hasMessageContaining("changed its answer");
    }

    private URI serve(int status, Supplier<String> body) {
        DisposableServer server = HttpServer.create()
                .host("127.0.0.1")
                .port(0)
                .handle((request, response) -> response.status(status).sendString(Mono.fromSupplier(body)))
                .bindNow();
        servers.add(server);
        return URI.create("http://127.0.0.1:" + server.port() + "/");
    }

    private static void requireWrk() {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "wrk")));
        assumeTrue(installed || "true".equals(System.getenv("CI")), "Install wrk to run this test");
    }
}
