package dev.nexus.core.catalog;

import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.WireType;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectWriter;

/**
 * A subclass of {@code NexusException} that a handler names in its {@code throws} clause.
 *
 * @param status what its {@code @ResponseStatus} says. Without one, only an instance knows its status.
 * @param details the object that its own getters make up
 * @param writer writes those getters and nothing else, even for an instance of a subclass
 */
public record DeclaredError(
        String reason,
        Class<?> type,
        @Nullable Integer status,
        Documentation documentation,
        WireType.Ref details,
        List<Property> properties,
        ObjectWriter writer) {

    /** Returns a line such as {@code CardDeclined {last4, balance}: The bank said no.} */
    String summary() {
        String keys = properties.isEmpty()
                ? ""
                : properties.stream().map(Property::name).collect(Collectors.joining(", ", " {", "}"));
        return reason + keys + (documentation.description() == null ? "" : ": " + documentation.description());
    }
}
