package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.apps.TwoModuleApp;
import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.RunningApp;
import dev.nexus.benchmarks.harness.Spread;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * One call from a module to another, in the monolith and between two units. Both handlers are measured on the same warm
 * JVMs.
 */
public final class SplitCost implements Benchmark {

    private static final int CLIENTS = 32;
    private static final WarmUp WARM_UP = new WarmUp(5, 50, 115);

    private final String token = UUID.randomUUID().toString();

    @Override
    public String name() {
        return "split";
    }

    @Override
    public String description() {
        return "a call between modules, in the monolith against two units, at 32 clients";
    }

    private RunningApp unit(String name, String peerUrl) throws IOException {
        return new RunningApp(new App(
                name,
                TwoModuleApp.class,
                true,
                List.of(
                        "nexus.deploy.file=classpath:split/nexus.deploy.yaml",
                        "nexus.deployment=" + name,
                        "PEER_TOKEN=" + token,
                        "PETS_SVC_URL=" + peerUrl)));
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        try (RunningApp monolith = unit("monolith", "");
                RunningApp pets = unit("pets-svc", "");
                RunningApp front = unit("front-svc", pets.uri("").toString())) {
            WarmUp warmUp = options.warmUpSeconds().isPresent()
                    ? WarmUp.within(options.warmUpSeconds().getAsInt())
                    : WARM_UP;
            return compare(monolith, front, 0, 3.5, warmUp, options, progress)
                    + System.lineSeparator()
                    + compare(monolith, front, 5, 1.15, new WarmUp(0, 0, 5), options, progress);
        }
    }

    private static String compare(
            RunningApp monolith,
            RunningApp front,
            int millis,
            double most,
            WarmUp warmUp,
            Options options,
            Consumer<String> progress)
            throws IOException, InterruptedException {
        Request request = Request.get("/front/42?millis=" + millis);
        request.requireSameAnswer(monolith.uri(request.path()), front.uri(request.path()));
        Side whole = new Side("monolith", new Wrk(monolith.uri(request.path()), request), CLIENTS);
        Side split = new Side("split", new Wrk(front.uri(request.path()), request), CLIENTS);
        Side.warm(whole, split, warmUp, progress);
        Spread ratio = Comparison.measure(whole, split, options, progress);
        return String.format(
                Locale.ROOT,
                "with a handler of %d ms, %s, target of at most %.2fx %s%n  %s%n  %s",
                millis,
                ratio.format("%.2fx"),
                most,
                ratio.median() <= most ? "met" : "missed",
                whole.summary(),
                split.summary());
    }
}
