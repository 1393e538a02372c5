package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.apps.ReplicaApp;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.support.servers.OwnServer;
import dev.nexus.support.servers.Redis;
import dev.nexus.support.servers.Servers;
import java.io.IOException;
import java.util.function.Consumer;

/** A limited call with its bucket in Redis, against the same with its bucket in the process. */
public final class SharedLimitCost implements Benchmark {

    @Override
    public String name() {
        return "shared-limit";
    }

    @Override
    public String description() {
        return "a limited GET whose bucket is in Redis, against one in memory";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        try (OwnServer redis = Servers.own(new Redis())) {
            return new Comparison(
                            name(),
                            description(),
                            ReplicaApp.on("redis", "Redis", redis.address()),
                            ReplicaApp.on("memory", "memory", redis.address()),
                            Request.get("/pets/42"),
                            Scenarios.REST_WARM_UP,
                            0)
                    .run(options, progress);
        }
    }
}
