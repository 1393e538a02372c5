package dev.nexus.core.pipeline;

/** Is put into the context of a failed call's observation, under this class, before that observation stops. */
public record FailedCall(ActiveCall call, CallFailure failure) {}
