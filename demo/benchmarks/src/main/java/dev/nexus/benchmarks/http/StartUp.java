package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.BenchmarkException;
import dev.nexus.benchmarks.harness.GeneratedApp;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.RunningApp;
import dev.nexus.benchmarks.harness.Spread;
import dev.nexus.benchmarks.harness.Stack;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * Starts two applications with the same 100 operations, in turns. The time runs from launching the JVM until it has
 * answered on REST and GraphQL, so that work which one side puts off until the first request counts too.
 */
record StartUp(Stack stack) implements Benchmark {

    private static final int MODULES = 10;
    private static final double TARGET = 1.2;
    private static final List<Request> FIRST = List.of(
            Request.get("/things1/42"),
            Request.post("/things1", Map.of("name", "Lamp", "price", 3, "tags", List.of())),
            Request.graphQl("{ thing1(id: 42) { id name place { city } } }", Map.of()));

    @Override
    public String name() {
        return stack == Stack.MVC ? "mvc-start-up" : "start-up";
    }

    @Override
    public String description() {
        return "the time to a first answer and the idle heap, at 100 operations"
                + (stack == Stack.MVC ? ", on Tomcat" : "");
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        App nexus = stack.host(generate("Nexus", "nexus-module", true));
        App spring = stack.host(generate("Hand-written", "spring-module", false));
        // This round also fills the file cache.
        if (!start(nexus).answers().equals(start(spring).answers())) {
            throw new BenchmarkException("The two applications answer differently");
        }
        List<Round> rounds = new ArrayList<>();
        for (int number = 1; number <= options.rounds(); number++) {
            Start first = start(number % 2 == 1 ? nexus : spring);
            Start second = start(number % 2 == 1 ? spring : nexus);
            Round round = number % 2 == 1 ? new Round(first, second) : new Round(second, first);
            rounds.add(round);
            progress.accept(String.format(
                    Locale.ROOT,
                    "round %d: %.2f s against %.2f s",
                    number,
                    round.nexus().seconds(),
                    round.spring().seconds()));
        }
        return summary("time", rounds, Start::seconds, "%.2f s") + "\n  "
                + summary("heap", rounds, Start::megabytes, "%.1f MB");
    }

    private static App generate(String name, String template, boolean usesNexus) throws IOException {
        GeneratedApp app = new GeneratedApp(name);
        for (int number = 1; number <= MODULES; number++) {
            Map<String, Object> values = Map.of("n", number, "types", GeneratedApp.fill("types", Map.of("n", number)));
            app.add("generated/m%d/Things%<d.java".formatted(number), GeneratedApp.fill(template, values));
            if (!usesNexus) {
                app.add(
                        "graphql/things" + number + ".graphqls",
                        GeneratedApp.fill("schema", Map.of("n", number, "type", number == 1 ? "type" : "extend type")));
            }
        }
        return app.compile(usesNexus);
    }

    private static Start start(App app) throws IOException, InterruptedException {
        long began = System.nanoTime();
        try (RunningApp running = new RunningApp(app)) {
            List<Request.Answer> answers = new ArrayList<>();
            for (Request request : FIRST) {
                answers.add(request.send(running.uri(request.path())));
            }
            return new Start((System.nanoTime() - began) / 1e9, running.liveHeap() / 1e6, answers);
        }
    }

    private static String summary(String what, List<Round> rounds, ToDoubleFunction<Start> figure, String format) {
        Spread ratio = Spread.of(rounds.stream()
                .mapToDouble(round -> figure.applyAsDouble(round.nexus()) / figure.applyAsDouble(round.spring())));
        return String.format(
                Locale.ROOT,
                "%s %s, target at most %.2fx %s; %s against %s",
                what,
                ratio.format("%.2fx"),
                TARGET,
                ratio.median() <= TARGET ? "met" : "missed",
                Spread.of(rounds.stream().map(Round::nexus).mapToDouble(figure)).format(format),
                Spread.of(rounds.stream().map(Round::spring).mapToDouble(figure))
                        .format(format));
    }

    private record Start(double seconds, double megabytes, List<Request.Answer> answers) {}

    private record Round(Start nexus, Start spring) {}
}
