package dev.nexus.client.internal.manifest;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A property of an object, or an argument.
 *
 * @param name its key in JSON
 * @param graphqlName its name in GraphQL, if that differs
 * @param optional whether the key may be missing. Whether the value may be null is up to the type.
 * @param graphqlType for an argument of a GraphQL field, the type to declare its variable with
 * @param defaultValue as {@code @Arg} spells it
 * @param constraints any of {@code minimum}, {@code exclusiveMinimum}, {@code maximum}, {@code exclusiveMaximum},
 *     {@code minSize}, {@code maxSize}, {@code pattern} (Java's syntax, for the whole text), {@code notBlank} and
 *     {@code email}
 * @param args for a computed field, an {@code object} of its arguments, if it has any
 * @param in for an argument of a route, {@code query}, or {@code body} or {@code raw} if it is the whole body, as JSON
 *     or as it is; for a header, {@code cookie} if it is one
 */
public record Member(
        String name,
        @Nullable String graphqlName,
        TypeRef type,
        boolean optional,
        @Nullable String description,
        @Nullable String deprecationReason,
        @Nullable String graphqlType,
        @JsonProperty("default") @Nullable String defaultValue,
        @Nullable Map<String, Object> constraints,
        @Nullable TypeRef args,
        @Nullable String in) {

    Member placedIn(@Nullable String place) {
        return new Member(
                name,
                graphqlName,
                type,
                optional,
                description,
                deprecationReason,
                graphqlType,
                defaultValue,
                constraints,
                args,
                place);
    }

    @JsonIgnore
    public boolean isWholeBody() {
        return "body".equals(in) || "raw".equals(in);
    }

    /** Returns it as never missing and never null. */
    public Member required() {
        return new Member(
                name,
                graphqlName,
                type.notNull(),
                false,
                description,
                deprecationReason,
                graphqlType,
                null,
                constraints,
                args,
                in);
    }
}
