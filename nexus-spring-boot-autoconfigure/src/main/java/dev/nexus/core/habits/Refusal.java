package dev.nexus.core.habits;

/** Why a habit has no meaning on a handler, and what to write instead. */
public record Refusal(String problem, String remedy) {}
