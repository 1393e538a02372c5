package dev.nexus.benchmarks.rabbit;

import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.BenchmarkException;
import dev.nexus.benchmarks.harness.Calls;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.RunningApp;
import dev.nexus.support.servers.OwnServer;
import dev.nexus.support.servers.RabbitMq;
import dev.nexus.support.servers.Servers;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;

/** Publishes numbered messages while the consumer and the broker are killed, and accounts for every one. */
public final class FaultRun implements Benchmark {

    private static final int MESSAGES = 10_000;
    private static final List<String> VICTIMS = List.of("consumer", "consumer", "broker", "consumer");
    private static final int STAGE = MESSAGES / VICTIMS.size();
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final List<String> JVM_FLAGS = List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    @Override
    public String name() {
        return "faults";
    }

    @Override
    public String description() {
        return "10,000 messages while the consumer is killed three times and the broker once";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        Path ledger = Files.createTempFile("nexus-ledger-", ".txt");
        try (OwnServer broker = Servers.own(new RabbitMq())) {
            List<String> properties = List.of("spring.rabbitmq.addresses=" + broker.address(), "ledger=" + ledger);
            App consuming = new App("The consumer", FaultConsumerApp.class, true, properties);
            RunningApp consumer = new RunningApp(consuming, JVM_FLAGS);
            try (RunningApp publisher =
                    new RunningApp(new App("The publisher", FaultPublisherApp.class, true, properties), JVM_FLAGS)) {
                // The queue exists once the consumer has started.
                consumer.uri("/");
                int refused = 0;
                for (int stage = 0; stage < VICTIMS.size(); stage++) {
                    int first = stage * STAGE;
                    URI publish = publisher.uri("/publish?from=" + first + "&to=" + (first + STAGE));
                    FutureTask<String> publishing = new FutureTask<>(() -> Calls.send("POST", publish));
                    new Thread(publishing).start();
                    if (!eventually(() -> handled(ledger).stream().anyMatch(number -> number >= first + STAGE / 2))) {
                        throw new BenchmarkException("The consumer made no progress");
                    }
                    progress.accept("killing the " + VICTIMS.get(stage) + " after "
                            + handled(ledger).size() + " messages");
                    if (VICTIMS.get(stage).equals("broker")) {
                        broker.kill();
                        broker.start();
                    } else {
                        consumer.kill();
                        consumer = new RunningApp(consuming, JVM_FLAGS);
                        consumer.uri("/");
                    }
                    refused += Integer.parseInt(publishing.get());
                }
                return account(ledger, consumer.uri("/dead"), refused);
            } catch (ExecutionException e) {
                throw new BenchmarkException("Publishing failed", e);
            } finally {
                consumer.close();
            }
        } finally {
            Files.delete(ledger);
        }
    }

    private static String account(Path ledger, URI deadLetters, int refused) throws IOException, InterruptedException {
        if (!eventually(() -> lost(ledger, deadLetters).isEmpty())) {
            throw new BenchmarkException("These confirmed messages are lost: " + lost(ledger, deadLetters));
        }
        List<Integer> handled = handled(ledger);
        List<Integer> dead = dead(deadLetters);
        int handledOnce = Set.copyOf(handled).size();
        int deadOnce = Set.copyOf(dead).size();
        return String.format(
                Locale.ROOT,
                "%,d confirmed, %,d handled, %,d dead-lettered, none lost; duplicates: %d handled, %d dead-lettered; %,d publishes were refused and repeated",
                MESSAGES,
                handledOnce,
                deadOnce,
                handled.size() - handledOnce,
                dead.size() - deadOnce,
                refused);
    }

    private static List<Integer> lost(Path ledger, URI deadLetters) throws IOException, InterruptedException {
        Set<Integer> found = new HashSet<>(handled(ledger));
        found.addAll(dead(deadLetters));
        return IntStream.range(0, MESSAGES)
                .boxed()
                .filter(number -> !found.contains(number))
                .toList();
    }

    private static List<Integer> handled(Path ledger) throws IOException {
        return Files.readAllLines(ledger).stream().map(Integer::valueOf).toList();
    }

    private static List<Integer> dead(URI deadLetters) throws IOException, InterruptedException {
        return List.of(JsonMapper.shared().readValue(Calls.send("GET", deadLetters), Integer[].class));
    }

    private static boolean eventually(Check check) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!check.holds()) {
            if (Instant.now().isAfter(deadline)) {
                return false;
            }
            Thread.sleep(100);
        }
        return true;
    }

    @FunctionalInterface
    private interface Check {
        boolean holds() throws IOException, InterruptedException;
    }
}
