package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.RunningApp;
import dev.nexus.benchmarks.harness.Spread;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Sends one request to two fresh JVMs in alternating rounds. Each round gives a ratio, so that a machine whose speed
 * drifts affects both sides alike.
 *
 * @param target the least ratio of the subject's throughput to the baseline's that is aimed for; 0 for none
 */
record Comparison(
        String name, String description, App subject, App baseline, Request request, WarmUp warmUp, double target)
        implements Benchmark {

    Comparison between(App otherSubject, App otherBaseline) {
        return new Comparison(name, description, otherSubject, otherBaseline, request, warmUp, target);
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        try (RunningApp subjectApp = new RunningApp(subject);
                RunningApp baselineApp = new RunningApp(baseline)) {
            return compare(subjectApp, baselineApp, options, progress);
        }
    }

    String compare(RunningApp subjectApp, RunningApp baselineApp, Options options, Consumer<String> progress)
            throws IOException, InterruptedException {
        URI subjectUri = subjectApp.uri(request.path());
        URI baselineUri = baselineApp.uri(request.path());
        Side ours = new Side(subject.name(), new Wrk(subjectUri, request), options.connections());
        Side theirs = new Side(baseline.name(), new Wrk(baselineUri, request), options.connections());

        request.requireSameAnswer(subjectUri, baselineUri);
        String result = compare(ours, theirs, warmUp, target, options, progress);
        request.requireSameAnswer(subjectUri, baselineUri);
        return result;
    }

    static String compare(
            Side ours, Side theirs, WarmUp warmUp, double target, Options options, Consumer<String> progress)
            throws IOException, InterruptedException {
        WarmUp chosen = options.warmUpSeconds().isPresent()
                ? WarmUp.within(options.warmUpSeconds().getAsInt())
                : warmUp;
        Side.warm(ours, theirs, chosen, progress);
        Spread ratio = measure(ours, theirs, options, progress);

        return String.format(
                Locale.ROOT,
                "%s%s%n  %s%n  %s",
                ratio.format("%.2fx"),
                target == 0
                        ? ""
                        : String.format(
                                Locale.ROOT, ", target %.2fx %s", target, ratio.median() >= target ? "met" : "missed"),
                ours.summary(),
                theirs.summary());
    }

    static Spread measure(Side ours, Side theirs, Options options, Consumer<String> progress)
            throws IOException, InterruptedException {
        double[] ratios = new double[options.rounds()];
        for (int round = 0; round < ratios.length; round++) {
            for (Side side : round % 2 == 0 ? List.of(ours, theirs) : List.of(theirs, ours)) {
                side.measure(options.seconds());
            }
            ratios[round] = ours.rate(round) / theirs.rate(round);
            progress.accept(String.format(
                    Locale.ROOT,
                    "round %d: %,.0f/s against %,.0f/s, %.2fx",
                    round + 1,
                    ours.rate(round),
                    theirs.rate(round),
                    ratios[round]));
        }
        return Spread.of(Arrays.stream(ratios));
    }
}
