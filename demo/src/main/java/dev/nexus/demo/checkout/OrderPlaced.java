package dev.nexus.demo.checkout;

import dev.nexus.Describe;
import dev.nexus.pubsub.AsTopic;
import java.math.BigDecimal;
import java.util.UUID;

@AsTopic("order.placed")
@Describe("A customer has bought a pet")
public record OrderPlaced(UUID orderId, String customerId, String petName, BigDecimal total) {}
