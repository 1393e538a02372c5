package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.servers.Redis;
import dev.nexus.support.servers.Servers;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.redis.core.StringRedisTemplate;

class RedisProfileIT {

    @Test
    void profileKeepsLimitsAndTheCacheInRedis() {
        String name = "shop-" + UUID.randomUUID();
        String redis = Servers.addressOf(new Redis());
        try (ConfigurableApplicationContext app = new SpringApplicationBuilder(PetShop.class)
                        .profiles("redis")
                        .run(
                                "--server.port=0",
                                "--spring.data.redis.url=" + redis,
                                "--spring.application.name=" + name,
                                "--nexus.cluster.timeout=5s");
                Visitor visitor =
                        new Visitor(app.getEnvironment().getRequiredProperty("local.server.port", Integer.class))) {
            visitor.signIn("admin");
            assertThat(app.getBean(MeterRegistry.class).find("lettuce").timers())
                    .as("spans of Nexus's own commands")
                    .isEmpty();
            String before = visitor.get("/prices/CAT").text();
            assertThat(visitor.send("POST", "/pets", "{'name':'Croesus','species':'CAT','price':99999}")
                            .status())
                    .isEqualTo(201);

            assertThat(visitor.get("/prices/CAT").text()).isEqualTo(before).matches("[\\d.]+");
            assertThat(app.getBean(StringRedisTemplate.class).keys("nexus:v1:" + name + ":*"))
                    .anyMatch(key -> key.contains(":cache:average-prices:"))
                    .anyMatch(key -> key.contains(":limit:SignIn.login:"));
            assertThat(app.getBean(MeterRegistry.class).find("lettuce").timers())
                    .as("spans of the application's commands")
                    .isNotEmpty();
        }
    }
}
