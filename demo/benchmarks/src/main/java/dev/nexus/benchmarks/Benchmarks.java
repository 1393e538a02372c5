package dev.nexus.benchmarks;

import dev.nexus.benchmarks.endurance.Endurance;
import dev.nexus.benchmarks.endurance.Overload;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.BenchmarkException;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.heap.CallerFlood;
import dev.nexus.benchmarks.http.DashboardCost;
import dev.nexus.benchmarks.http.GrpcThroughput;
import dev.nexus.benchmarks.http.Scenarios;
import dev.nexus.benchmarks.http.SharedLimitCost;
import dev.nexus.benchmarks.http.SplitCost;
import dev.nexus.benchmarks.micro.CallCost;
import dev.nexus.benchmarks.pages.FirstPage;
import dev.nexus.benchmarks.rabbit.FaultRun;
import dev.nexus.benchmarks.rabbit.TopicThroughput;
import dev.nexus.benchmarks.sockets.SocketFanOut;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the chosen benchmarks in turn. It exits with 1 if one could not be measured; a missed target is only reported.
 */
public final class Benchmarks {

    private static final List<Benchmark> ALL = Stream.concat(
                    Scenarios.ALL.stream(),
                    Stream.of(
                            new CallCost(),
                            new DashboardCost(),
                            new CallerFlood(),
                            new FirstPage(),
                            new GrpcThroughput(),
                            new TopicThroughput(),
                            new FaultRun(),
                            new SplitCost(),
                            new SocketFanOut(),
                            new SharedLimitCost(),
                            new Overload(),
                            new Endurance()))
            .toList();

    private Benchmarks() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (List.of(args).contains("--help")) {
            System.out.println(Options.USAGE);
            ALL.forEach(benchmark -> System.out.printf("  %-18s %s%n", benchmark.name(), benchmark.description()));
            return;
        }
        try {
            run(Options.parse(List.of(args)));
        } catch (BenchmarkException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    private static void run(Options options) throws IOException, InterruptedException {
        List<Benchmark> chosen = options.choose(ALL);
        System.out.printf(
                "Java %s, %s %s, %d cores%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        List<String> results = new ArrayList<>();
        for (Benchmark benchmark : chosen) {
            System.out.printf("%n%s: %s%n", benchmark.name(), benchmark.description());
            String result = benchmark.run(options, line -> System.out.println("  " + line));
            System.out.println("  " + result);
            results.add(benchmark.name() + ": " + result);
        }
        System.out.println();
        results.forEach(System.out::println);
    }
}
