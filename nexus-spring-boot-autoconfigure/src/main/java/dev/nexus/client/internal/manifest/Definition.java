package dev.nexus.client.internal.manifest;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named type: an enum if it has {@code values}, a union if it has {@code variants}, and else an object. An output
 * type's key in {@code refs} is also its name in GraphQL.
 *
 * @param fields an object's properties, its tag included; empty for an enum or a union
 * @param tag how JSON marks this object as one variant. GraphQL never wraps it, and its inputs have no tag property.
 * @param open whether an object can have further keys, which GraphQL does not carry
 * @param computed fields that only GraphQL has, and only when they are selected
 */
public record Definition(
        @Nullable String description,
        @Nullable String deprecationReason,
        List<Member> fields,
        @Nullable List<Value> values,
        @Nullable List<Variant> variants,
        @Nullable Tag tag,
        boolean open,
        @Nullable List<Member> computed) {

    /** A constant of an enum, with its name in GraphQL if that differs. */
    public record Value(
            String value,
            @Nullable String graphqlName,
            @Nullable String description,
            @Nullable String deprecationReason) {}

    /**
     * A member of a union.
     *
     * @param graphqlField in an input union, the {@code @oneOf} field that carries it
     */
    public record Variant(String ref, @Nullable String graphqlField) {}

    /**
     * The mark of a variant.
     *
     * @param property the field that holds the value; null if the value is the only key of an object that wraps the
     *     fields
     */
    public record Tag(@Nullable String property, String value) {}
}
