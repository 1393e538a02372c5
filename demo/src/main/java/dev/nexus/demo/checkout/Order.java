package dev.nexus.demo.checkout;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;

public record Order(UUID id, String customerId, long petId, BigDecimal total, Delivery delivery, Instant placedAt) {}
