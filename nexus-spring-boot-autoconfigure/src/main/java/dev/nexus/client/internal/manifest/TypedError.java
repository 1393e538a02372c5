package dev.nexus.client.internal.manifest;

import org.jspecify.annotations.Nullable;

/**
 * An error that a handler declares.
 *
 * @param status on REST; null unless the error's class fixes it
 * @param details a {@code ref} to an object, whose description is the error's
 */
public record TypedError(String reason, @Nullable Integer status, TypeRef details) {}
