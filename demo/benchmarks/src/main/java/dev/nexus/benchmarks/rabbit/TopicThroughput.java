package dev.nexus.benchmarks.rabbit;

import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.Calls;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.RunningApp;
import dev.nexus.benchmarks.harness.Spread;
import dev.nexus.support.servers.OwnServer;
import dev.nexus.support.servers.RabbitMq;
import dev.nexus.support.servers.Servers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Publishes and consumes through Nexus and by hand, in alternating rounds on one broker. */
public final class TopicThroughput implements Benchmark {

    private static final double TARGET = 0.9;
    private static final int WARM_UP_SECONDS = 35;

    @Override
    public String name() {
        return "rabbit";
    }

    @Override
    public String description() {
        return "confirmed messages through a topic, against RabbitTemplate and @RabbitListener";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        try (OwnServer broker = Servers.own(new RabbitMq())) {
            String address = "spring.rabbitmq.addresses=" + broker.address();
            try (RunningApp nexus = new RunningApp(new App("Nexus", TopicApp.class, true, List.of(address)));
                    RunningApp template = new RunningApp(new App(
                            "RabbitTemplate",
                            TemplateApp.class,
                            false,
                            Stream.concat(Stream.of(address), TemplateApp.PROPERTIES.stream())
                                    .toList()))) {
                return compare(List.of(nexus, template), options, progress);
            }
        }
    }

    private static String compare(List<RunningApp> sides, Options options, Consumer<String> progress)
            throws IOException, InterruptedException {
        for (RunningApp side : sides) {
            progress.accept(String.format(
                    Locale.ROOT,
                    "warmed at %,.0f/s",
                    burst(side, options.warmUpSeconds().orElse(WARM_UP_SECONDS))));
        }
        double[][] rates = new double[2][options.rounds()];
        for (int round = 0; round < options.rounds(); round++) {
            for (int side : List.of(round % 2, 1 - round % 2)) {
                rates[side][round] = burst(sides.get(side), options.seconds());
            }
            progress.accept(String.format(
                    Locale.ROOT, "round %d: %,.0f/s against %,.0f/s", round + 1, rates[0][round], rates[1][round]));
        }
        Spread ratio =
                Spread.of(IntStream.range(0, options.rounds()).mapToDouble(round -> rates[0][round] / rates[1][round]));
        return String.format(
                Locale.ROOT,
                "%s, target %.2fx %s%n  Nexus            %s messages/s%n  RabbitTemplate   %s messages/s",
                ratio.format("%.2fx"),
                TARGET,
                ratio.median() >= TARGET ? "met" : "missed",
                Spread.of(Arrays.stream(rates[0])).format("%,.0f"),
                Spread.of(Arrays.stream(rates[1])).format("%,.0f"));
    }

    private static double burst(RunningApp app, int seconds) throws IOException, InterruptedException {
        return Double.parseDouble(Calls.send("POST", app.uri("/burst?seconds=" + seconds)));
    }
}
