package dev.nexus.demo.checkout;

public record NewOrder(String customerId, long petId, Delivery delivery) {}
