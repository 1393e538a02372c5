package dev.nexus.demo.checkout;

public record NewOrder(long petId, Delivery delivery) {}
