package dev.nexus.benchmarks.apps;

import dev.nexus.AsRest;
import dev.nexus.Emits;
import dev.nexus.NonBlocking;
import dev.nexus.benchmarks.harness.App;
import dev.nexus.ratelimit.RateLimit;
import dev.nexus.ws.WsHub;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;

@EnableAutoConfiguration
@Emits(path = "/feed", type = "news", payload = Long.class)
public class ReplicaApp {

    private final WsHub hub;

    ReplicaApp(WsHub hub) {
        this.hub = hub;
    }

    /** Describes one replica that keeps its state in a store, which is memory or redis. */
    public static App on(String store, String name, String redis) {
        return new App(
                name,
                ReplicaApp.class,
                true,
                List.of(
                        "spring.application.name=benchmark",
                        "nexus.cluster.store=" + store,
                        "nexus.cluster.timeout=5s",
                        "redis=" + redis));
    }

    @Bean
    static LettuceConnectionFactory redisConnectionFactory(@Value("${redis}") String uri) {
        return new LettuceConnectionFactory(LettuceConnectionFactory.createRedisConfiguration(uri));
    }

    @AsRest("POST /news")
    public void broadcast(long stamp) {
        hub.on("/feed").emit("news", stamp);
    }

    @AsRest("GET /pets/{id}")
    @RateLimit(limit = 1_000_000, period = "1s")
    @NonBlocking
    public Pet pet(int id) {
        return Pet.numbered(id);
    }

    @AsRest("GET /heap")
    public long retainedBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
