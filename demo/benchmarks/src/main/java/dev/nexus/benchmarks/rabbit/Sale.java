package dev.nexus.benchmarks.rabbit;

import dev.nexus.pubsub.AsTopic;
import java.math.BigDecimal;

@AsTopic("benchmark.sale")
public record Sale(int number, String customer, BigDecimal total) {

    static Sale numbered(int number) {
        return new Sale(number, "customer-" + number, BigDecimal.valueOf(number, 2));
    }
}
