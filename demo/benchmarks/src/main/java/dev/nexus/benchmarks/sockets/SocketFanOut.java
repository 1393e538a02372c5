package dev.nexus.benchmarks.sockets;

import dev.nexus.benchmarks.apps.ReplicaApp;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.BenchmarkException;
import dev.nexus.benchmarks.harness.Calls;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.RunningApp;
import dev.nexus.support.servers.OwnServer;
import dev.nexus.support.servers.Redis;
import dev.nexus.support.servers.Servers;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.netty.http.client.HttpClient;
import reactor.netty.resources.ConnectionProvider;

/** Holds sockets on two replicas, and times each broadcast from its request to each socket. */
public final class SocketFanOut implements Benchmark {

    private static final int SOCKETS = 5_000;
    private static final int WARM_UP = 60;
    private static final int MEASURED = 60;
    private static final Pattern STAMP = Pattern.compile("\"data\":(-?\\d+)");

    @Override
    public String name() {
        return "sockets";
    }

    @Override
    public String description() {
        return "5,000 sockets on two replicas with -Xmx512m each, and broadcasts to all of them";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        Disposable.Composite sockets = Disposables.composite();
        try (OwnServer redis = Servers.own(new Redis());
                RunningApp near = new RunningApp(ReplicaApp.on("redis", "near", redis.address()));
                RunningApp far = new RunningApp(ReplicaApp.on("redis", "far", redis.address()))) {
            List<Listeners> sides =
                    List.of(new Listeners(near.uri("/feed"), sockets), new Listeners(far.uri("/feed"), sockets));
            progress.accept("all sockets are open");
            for (int i = 0; i < WARM_UP + MEASURED; i++) {
                if (i == WARM_UP) {
                    sides.forEach(side -> side.millis.clear());
                }
                Calls.send("POST", near.uri("/news?stamp=" + System.nanoTime()));
                for (Listeners side : sides) {
                    side.await(SOCKETS / 2);
                }
            }
            return String.format(
                    Locale.ROOT,
                    "every socket got every broadcast%n  on the sender's replica  %s%n  on the other replica     %s",
                    sides.get(0).summary(near),
                    sides.get(1).summary(far));
        } finally {
            sockets.dispose();
        }
    }

    /** Half of the sockets. */
    private static final class Listeners {

        private final Semaphore frames = new Semaphore(0);
        private final Queue<Double> millis = new ConcurrentLinkedQueue<>();

        Listeners(URI uri, Disposable.Composite sockets) throws InterruptedException {
            HttpClient client = HttpClient.create(ConnectionProvider.newConnection());
            for (int i = 1; i <= SOCKETS / 2; i++) {
                sockets.add(client.websocket()
                        .uri(uri.toString().replaceFirst("http", "ws"))
                        .handle((in, out) ->
                                in.receive().asString().doOnNext(this::note).then())
                        .subscribe(nothing -> {}, failure -> {}));
                if (i % 100 == 0) {
                    await(100);
                }
            }
        }

        private void note(String frame) {
            Matcher stamp = STAMP.matcher(frame);
            if (stamp.find()) {
                millis.add((System.nanoTime() - Long.parseLong(stamp.group(1))) / 1e6);
            }
            frames.release();
        }

        void await(int count) throws InterruptedException {
            if (!frames.tryAcquire(count, 30, TimeUnit.SECONDS)) {
                throw new BenchmarkException(
                        "Only " + frames.availablePermits() + " of " + count + " sockets got their frame");
            }
        }

        String summary(RunningApp replica) throws IOException, InterruptedException {
            double[] sorted =
                    millis.stream().mapToDouble(Double::doubleValue).sorted().toArray();
            if (sorted.length != MEASURED * SOCKETS / 2) {
                throw new BenchmarkException(sorted.length + " frames arrived instead of " + MEASURED * SOCKETS / 2);
            }
            return String.format(
                    Locale.ROOT,
                    "p50 %.0f ms, p99 %.0f ms, %.0f MB of heap retained",
                    sorted[sorted.length / 2],
                    sorted[sorted.length * 99 / 100],
                    Long.parseLong(Calls.send("GET", replica.uri("/heap"))) / 1048576.0);
        }
    }
}
