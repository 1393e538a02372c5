package dev.nexus.core.binding;

/** A JSON Merge Patch (RFC 7396) that a caller sent for a record or bean. */
@FunctionalInterface
public interface MergePatch<T> {

    /**
     * Returns a patched and validated copy, or throws {@code INVALID_INPUT} with every fault. The original is not
     * changed.
     */
    T applyTo(T current);
}
