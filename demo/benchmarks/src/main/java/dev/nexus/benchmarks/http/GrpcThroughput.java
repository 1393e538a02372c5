package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.apps.GrpcApp;
import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.BenchmarkException;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.RunningApp;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.util.ClassUtils;

/** Compares a unary {@code @AsGrpc} call with the same call to a service that {@code protoc} generated. */
public final class GrpcThroughput implements Benchmark {

    /** In {@code src/grpc}, the only sources that need generated code. */
    private static final String BASELINE = "dev.nexus.benchmarks.apps.ProtocApp";

    private static final double TARGET = 0.8;

    @Override
    public String name() {
        return "grpc";
    }

    @Override
    public String description() {
        return "a unary gRPC call that runs on a worker thread";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        List<Integer> ports = freePorts();
        try (RunningApp nexus = start("Nexus", GrpcApp.class, true, ports.get(0));
                RunningApp generated =
                        start("protoc", ClassUtils.resolveClassName(BASELINE, null), false, ports.get(1));
                GrpcLoad ours = connect(nexus, ports.get(0));
                GrpcLoad theirs = connect(generated, ports.get(1))) {
            if (!ours.answer().equals(theirs.answer())) {
                throw new BenchmarkException(
                        "The two sides answer differently:\n" + ours.answer() + "\n" + theirs.answer());
            }
            return Comparison.compare(
                    new Side("Nexus", ours, options.connections()),
                    new Side("protoc", theirs, options.connections()),
                    Scenarios.REST_WARM_UP,
                    TARGET,
                    options,
                    progress);
        }
    }

    private static RunningApp start(String name, Class<?> source, boolean usesNexus, int port) throws IOException {
        return new RunningApp(new App(
                name,
                source,
                usesNexus,
                List.of("spring.grpc.server.address=127.0.0.1", "spring.grpc.server.port=" + port)));
    }

    private static GrpcLoad connect(RunningApp app, int port) throws IOException, InterruptedException {
        app.uri("/");
        return new GrpcLoad(port);
    }

    private static List<Integer> freePorts() throws IOException {
        try (ServerSocket first = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket second = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return List.of(first.getLocalPort(), second.getLocalPort());
        }
    }
}
