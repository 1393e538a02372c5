package dev.nexus.client.internal.manifest;

import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.core.catalog.Signature;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.habits.Place;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes an operation's arguments as one route takes them. */
final class RouteArguments {

    private RouteArguments() {}

    static @Nullable TypeRef of(Signature signature, Exposure.Http route, TypePool types) {
        List<Member> members = signature.arguments().stream()
                .filter(argument -> signature.placeOf(argument.name()) != Place.PATH
                        || route.path().variables().contains(argument.name()))
                .map(argument -> route.path().variables().contains(argument.name())
                        ? types.member(inPath(argument, route.path()), false)
                        : types.member(argument, false).placedIn(place(signature, argument)))
                .toList();
        Slot.Flattened flattened = signature.flattened();
        boolean open = flattened != null && flattened.object().open();
        return members.isEmpty() && !open ? null : TypeRef.object(members, open);
    }

    /** Only the variable that takes the rest of a path can be left out. */
    private static Property inPath(Property argument, PathTemplate path) {
        boolean remainder = path.segments().stream()
                .anyMatch(segment -> PathTemplate.isRemainder(segment)
                        && PathTemplate.variableName(segment).equals(argument.name()));
        return remainder
                ? argument
                : new Property(
                        argument.name(),
                        argument.javaPath(),
                        argument.aliases(),
                        argument.use().withNullable(false),
                        Presence.ALWAYS,
                        null,
                        argument.documentation(),
                        argument.accessor());
    }

    private static @Nullable String place(Signature signature, Property argument) {
        Slot.Named body = signature.body();
        if (body != null && body.argument().name().equals(argument.name())) {
            return body.isRaw() ? "raw" : "body";
        }
        return body != null || signature.placeOf(argument.name()) == Place.QUERY ? "query" : null;
    }
}
