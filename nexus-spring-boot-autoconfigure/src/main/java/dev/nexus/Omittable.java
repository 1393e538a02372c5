package dev.nexus;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * An argument or property that tells "left out" from "set to null". Constraints on the type argument, as in
 * {@code Omittable<@NotBlank String>}, apply only when a value was sent.
 *
 * @param <T> the type of the value
 */
@JsonSerialize(using = OmittableJson.Serializer.class)
@JsonDeserialize(using = OmittableJson.Deserializer.class)
public final class Omittable<T> {

    private final @Nullable T value;
    private final boolean omitted;

    private Omittable(@Nullable T value, boolean omitted) {
        this.value = value;
        this.omitted = omitted;
    }

    /** Returns what a handler gets when the caller left the value out. */
    public static <T> Omittable<T> omitted() {
        return new Omittable<>(null, true);
    }

    /** Returns what a handler gets when the caller sent this value, or null. */
    public static <T> Omittable<T> of(@Nullable T value) {
        return new Omittable<>(value, false);
    }

    /** Tells whether the caller left the value out. It is false for an explicit null. */
    public boolean isOmitted() {
        return omitted;
    }

    /** Returns the value that was sent; null if that was null, or if none was. */
    public @Nullable T value() {
        return value;
    }

    /** Returns the value that was sent, even if null, or {@code current} if none was. */
    public @Nullable T orElse(@Nullable T current) {
        return omitted ? current : value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Omittable<?> that && omitted == that.omitted && Objects.equals(value, that.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(value, omitted);
    }

    @Override
    public String toString() {
        return omitted ? "Omittable.omitted" : "Omittable[" + value + "]";
    }
}
