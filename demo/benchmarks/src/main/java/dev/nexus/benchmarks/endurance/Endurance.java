package dev.nexus.benchmarks.endurance;

import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.BenchmarkException;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.RunningApp;
import dev.nexus.benchmarks.harness.Spread;
import dev.nexus.support.servers.Servers;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Puts the demo under mixed load in a small heap. It fails if memory grows, a buffer leaks or the server errs. */
public final class Endurance implements Benchmark {

    private static final Path DEMO = Path.of("..", "target").toAbsolutePath().normalize();
    private static final List<String> JVM_FLAGS = List.of(
            "-Xmx256m", "-XX:+UseG1GC", "-XX:+ExitOnOutOfMemoryError", "-Dio.netty.leakDetection.level=paranoid");
    private static final double MOST_GROWTH = 1.1;
    private static final int SPARE_FILES = 20;

    /** The send buffers of stalled sockets come and go, so it takes many samples to tell a trend. */
    private static final int SAMPLES_PER_MINUTE = 10;

    /** The demo is not on this class path, so it is named by a property. */
    public static class Shell {}

    @Override
    public String name() {
        return "endurance";
    }

    @Override
    public String description() {
        return "the demo under mixed load, with clients that stall and disconnect";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        int grpcPort = Servers.freePort();
        try (RunningApp demo = new RunningApp(demo(grpcPort), JVM_FLAGS)) {
            Shoppers shoppers = new Shoppers(demo.uri("/"));
            Sample before = Sample.of(demo, shoppers);
            List<Sample> samples = new ArrayList<>();
            Crowd crowd = new Crowd();
            try (crowd) {
                shoppers.join(crowd);
                new GrpcClients(grpcPort).join(crowd);
                new RudeClients(demo.uri("/"), shoppers.token()).join(crowd);
                for (int minute = 1; minute <= options.minutes(); minute++) {
                    List<Sample> taken = sampleForAMinute(demo, shoppers);
                    samples.addAll(taken);
                    progress.accept("minute " + minute + ": " + summary(taken) + ", " + crowd.faultCount() + " faults");
                }
            }
            // Netty reports a leak when it next allocates after the buffer was collected, as it does for a sample.
            Sample.of(demo, shoppers);
            Sample after = Sample.of(demo, shoppers);
            List<String> faults = new ArrayList<>(crowd.firstFaults());
            // Caches fill in the first third of the run, so the last third is compared with the second.
            int third = samples.size() / 3;
            List<Sample> early = samples.subList(samples.size() - 2 * third, samples.size() - third);
            List<Sample> late = samples.subList(samples.size() - third, samples.size());
            faults.addAll(growth(early, late, before, after));
            faults.addAll(serverFaults(demo, shoppers));
            String result = String.format(
                    Locale.ROOT,
                    "%,.0f calls; %s%n  before: %s%n  second third: %s%n  last third: %s%n  after: %s",
                    shoppers.meter("nexus.operation"),
                    crowd.visits(),
                    before,
                    summary(early),
                    summary(late),
                    after);
            if (!faults.isEmpty()) {
                throw new BenchmarkException(result + "\n" + String.join("\n", faults) + "\nSee " + demo.log());
            }
            return "flat, with no leak and no server error; " + result;
        }
    }

    private static App demo(int grpcPort) throws IOException {
        if (!Files.exists(DEMO.resolve("classpath.txt"))) {
            throw new BenchmarkException("The demo is not built yet; use demo/benchmarks/run");
        }
        Path data = Path.of("target", "apps", "shop-data").toAbsolutePath();
        FileSystemUtils.deleteRecursively(data);
        return new App(
                "Demo",
                Shell.class,
                true,
                List.of(
                        "spring.main.sources=dev.nexus.demo.PetShop",
                        "spring.grpc.server.port=" + grpcPort,
                        "shop.data-folder=" + data,
                        "logging.level.dev.nexus.demo=warn"),
                String.join(
                        File.pathSeparator,
                        DEMO.resolve("classes").toString(),
                        Files.readString(DEMO.resolve("classpath.txt")).strip(),
                        Path.of("target", "classes").toAbsolutePath().toString()));
    }

    private static List<Sample> sampleForAMinute(RunningApp demo, Shoppers shoppers)
            throws IOException, InterruptedException {
        List<Sample> samples = new ArrayList<>();
        for (int sample = 0; sample < SAMPLES_PER_MINUTE; sample++) {
            Thread.sleep(Duration.ofMinutes(1).dividedBy(SAMPLES_PER_MINUTE).toMillis());
            samples.add(Sample.of(demo, shoppers));
        }
        return samples;
    }

    private static String summary(List<Sample> samples) {
        return String.format(
                Locale.ROOT,
                "heap %s MB, direct %.1f MB, %.0f open files",
                Spread.of(samples.stream().mapToDouble(Sample::heap)).format("%.1f"),
                median(samples, Sample::direct),
                median(samples, Sample::files));
    }

    private static List<String> growth(List<Sample> early, List<Sample> late, Sample before, Sample after) {
        List<String> faults = new ArrayList<>();
        if (median(late, Sample::heap) > MOST_GROWTH * median(early, Sample::heap)) {
            faults.add("The heap grows");
        }
        // Netty takes direct memory in chunks, which are large beside the total.
        if (median(late, Sample::direct) > MOST_GROWTH * median(early, Sample::direct) + 8) {
            faults.add("Direct memory grows");
        }
        if (after.files() > before.files() + SPARE_FILES) {
            faults.add("Files or connections stay open");
        }
        return faults;
    }

    private static double median(List<Sample> samples, ToDoubleFunction<Sample> figure) {
        return Spread.of(samples.stream().mapToDouble(figure)).median();
    }

    private static List<String> serverFaults(RunningApp demo, Shoppers shoppers)
            throws IOException, InterruptedException {
        List<String> faults = new ArrayList<>();
        for (String failures :
                List.of("http.server.requests?tag=outcome:SERVER_ERROR", "nexus.operation?tag=outcome:INTERNAL")) {
            double count = shoppers.meter(failures);
            if (count > 0) {
                faults.add(String.format(Locale.ROOT, "%,.0f of %s", count, failures));
            }
        }
        try (Stream<String> lines = Files.lines(demo.log(), StandardCharsets.ISO_8859_1)) {
            lines.filter(line -> line.contains("LEAK:") || line.contains(" ERROR "))
                    .limit(5)
                    .forEach(faults::add);
        }
        return faults;
    }

    /** Sizes are in megabytes, and the heap's is that after a full collection. */
    private record Sample(double heap, double direct, double files, double threads) {

        static Sample of(RunningApp demo, Shoppers shoppers) throws IOException, InterruptedException {
            return new Sample(
                    demo.liveHeap() / 1e6,
                    shoppers.meter("jvm.buffer.memory.used?tag=id:direct") / 1e6,
                    shoppers.meter("process.files.open"),
                    shoppers.meter("jvm.threads.live"));
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "heap %.1f MB, direct %.1f MB, %.0f open files, %.0f threads",
                    heap,
                    direct,
                    files,
                    threads);
        }
    }
}
