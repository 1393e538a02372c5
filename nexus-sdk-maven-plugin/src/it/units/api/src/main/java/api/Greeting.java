package api;

public record Greeting(String text) {}
