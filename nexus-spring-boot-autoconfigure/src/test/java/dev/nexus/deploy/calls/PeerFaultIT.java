package dev.nexus.deploy.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.deploy.internal.peers.Peers;
import dev.nexus.support.RunningApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Mono;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;

@NullUnmarked
@ExtendWith(OutputCaptureExtension.class)
class PeerFaultIT {

    @TempDir
    Path folder;

    private String file() throws IOException {
        return "nexus.deploy.file=" + Files.writeString(folder.resolve("nexus.deploy.yaml"), """
                deployments:
                  till-svc: {owns: [till]}
                  shopper-svc: {owns: [shopper]}
                peers:
                  till-svc: {retries: 1, min_version: "1.10", auth: {token: s3cret}}
                """);
    }

    private RunningApp shopper(String... properties) throws IOException {
        return RunningApp.start(
                List.of(TillUnit.class, TillUnit.Shopper.class),
                StringUtils.concatenateStringArrays(new String[] {file(), "nexus.deployment=shopper-svc"}, properties));
    }

    private Process replica(Path roll) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        TillUnit.class.getName(),
                        file(),
                        "nexus.deployment=till-svc",
                        "roll=" + roll,
                        "spring.main.lazy-initialization=true",
                        "logging.level.root=off")
                .redirectErrorStream(true)
                .start();
    }

    private static String urlOf(Process replica) {
        return replica.inputReader()
                .lines()
                .filter(line -> line.startsWith("port "))
                .map(line -> "http://127.0.0.1:" + line.substring(5))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void killingOneOfTwoReplicasUnderLoadFailsNoGetAndRepeatsNoPost() throws Exception {
        Path roll = Files.createFile(folder.resolve("roll"));
        List<Process> replicas = List.of(replica(roll), replica(roll));
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try (RunningApp app = shopper("TILL_SVC_URL=" + urlOf(replicas.get(0)) + "," + urlOf(replicas.get(1)))) {
            TillUnit till = app.bean(TillUnit.Shopper.class).till;
            assertThat(List.of(till.process(null), till.process(null)))
                    .containsExactly(replicas.get(0).pid(), replicas.get(1).pid());
            assertThat(List.of(till.process("ann"), till.process("ann"), till.process("ann")))
                    .containsOnly(till.process("ann"));

            Set<String> confirmed = ConcurrentHashMap.newKeySet();
            List<Future<?>> calls = IntStream.range(0, 400)
                    .<Future<?>>mapToObj(receipt -> threads.submit(() -> {
                        if (receipt == 200) {
                            replicas.get(0).destroyForcibly();
                        }
                        till.process(null);
                        try {
                            till.ring(receipt);
                            confirmed.add(Integer.toString(receipt));
                        } catch (NexusException e) {
                            assertThat(e.code()).isEqualTo(ErrorCode.UNAVAILABLE);
                        }
                        return null;
                    }))
                    .toList();
            for (Future<?> call : calls) {
                call.get(1, TimeUnit.MINUTES);
            }
            assertThat(Files.readAllLines(roll)).doesNotHaveDuplicates().containsAll(confirmed);
            assertThat(confirmed).hasSizeGreaterThanOrEqualTo(400 - 8);
            assertThat(app.bean(Peers.class).all().get(0).status().replicas())
                    .extracting(replica -> replica.failure() == null)
                    .containsExactly(false, true);
        } finally {
            threads.shutdownNow();
            replicas.forEach(Process::destroyForcibly);
        }
    }

    @Test
    void operatorsLearnWhatWentWrongAndClientsDoNot(CapturedOutput log) throws Exception {
        AtomicInteger status = new AtomicInteger();
        List<String> requests = new CopyOnWriteArrayList<>();
        DisposableServer peer = HttpServer.create()
                .host("127.0.0.1")
                .handle((request, response) -> {
                    requests.add(request.method().name());
                    response.keepAlive(false);
                    if (status.get() == 401) {
                        response.header("Nexus-Peer-Refused", "true");
                    }
                    return status.get() == 0
                            ? Mono.never()
                            : response.status(status.get())
                                    .header("Nexus-Version", "1.9.3")
                                    .sendString(Mono.just(status.get() == 200 ? "7" : "<html>"));
                })
                .bindNow();
        String url = "http://127.0.0.1:" + peer.port();
        try (RunningApp app = shopper("TILL_SVC_URL=" + url, "nexus.peers.till-svc.timeout=1s")) {
            TillUnit till = app.bean(TillUnit.Shopper.class).till;
            assertFails(() -> till.ring(1), ErrorCode.TIMEOUT, "POST /till at " + url, "raise peers.till-svc.timeout");

            status.set(502);
            assertFails(() -> till.ring(1), ErrorCode.UNAVAILABLE, "answered 502");
            assertFails(() -> till.process("secret value"), ErrorCode.UNAVAILABLE, "GET /till at " + url);
            status.set(404);
            assertFails(() -> till.process(null), ErrorCode.UNAVAILABLE, "owns the module");
            assertThat(requests).containsExactly("POST", "POST", "GET", "GET", "GET");

            status.set(401);
            assertFails(() -> till.process(null), ErrorCode.UNAVAILABLE, "peers.till-svc.auth.token");
            status.set(200);
            assertThat(till.process(null)).isEqualTo(7);

            peer.disposeNow();
            assertFails(() -> till.process(null), ErrorCode.UNAVAILABLE, url, "TILL_SVC_URL");
            assertThat(log.getAll())
                    .containsOnlyOnce("till-svc has the version \"1.9.3\", and its min_version is 1.10")
                    .contains("did not answer within 1000 ms")
                    .doesNotContain("s3cret", "secret value");
        } finally {
            peer.dispose();
        }
    }

    private static void assertFails(ThrowableAssert.ThrowingCallable call, ErrorCode code, String... forOperators) {
        NexusException failure = catchThrowableOfType(NexusException.class, call);
        assertThat(failure.code()).isEqualTo(code);
        assertThat(failure.getMessage()).doesNotContain("127.0.0.1", "till");
        assertThat(failure.getCause()).hasMessageContainingAll(forOperators);
    }
}
