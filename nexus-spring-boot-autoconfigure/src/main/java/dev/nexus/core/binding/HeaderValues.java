package dev.nexus.core.binding;

import dev.nexus.Arg;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.habits.Place;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Gets the JSON of a parameter from a header or a cookie. It never looks at the arguments.
 *
 * @param own the application's own way to read its text, if it has one
 */
record HeaderValues(
        Slot.Header slot,
        Conversions conversions,
        TextFormats formats,
        @Nullable TextReader own) {

    @Nullable
    JsonNode read(Sources sources, Faults faults) {
        Property header = slot.header();
        List<String> texts = texts(sources);
        boolean defaulted = header.defaultValue() != null && isSprings() && texts.equals(List.of(""));
        JsonNode value = texts.isEmpty() || defaulted ? null : convert(texts, sources);
        ObjectNode holder = JsonNodeFactory.instance.objectNode();
        if (value != null && !value.isMissingNode()) {
            holder.set(header.name(), value);
        }
        conversions.shapes().properties(List.of(header), holder, WirePath.ROOT, faults);
        HugeNumbers.takeOut(holder, WirePath.ROOT, faults);
        return holder.get(header.name());
    }

    private boolean isSprings() {
        return slot.binding().declaration().find(Arg.class) == null;
    }

    private List<String> texts(Sources sources) {
        HttpHeaders headers = sources.headers();
        String name = slot.header().name();
        WireType type = slot.header().use().type();
        List<String> values = slot.binding().place() == Place.COOKIE
                ? cookie(headers, name).stream()
                        .map(sent -> sources.isFromModule() ? sent : formats.cookie(sent))
                        .toList()
                : headers.getOrEmpty(name);
        if (type instanceof WireType.ListOf) {
            return values.stream()
                    .flatMap(value -> Stream.of(StringUtils.tokenizeToStringArray(value, ",")))
                    .toList();
        }
        return values.size() > 1 && type == Scalar.STRING && isSprings() ? List.of(String.join(",", values)) : values;
    }

    /** Of two cookies with one name, a browser sends the more specific first. */
    private static List<String> cookie(HttpHeaders headers, String name) {
        return headers.getOrEmpty(HttpHeaders.COOKIE).stream()
                .flatMap(line -> Stream.of(StringUtils.tokenizeToStringArray(line, ";")))
                .filter(pair -> pair.startsWith(name) && pair.startsWith("=", name.length()))
                .map(pair -> pair.substring(name.length() + 1))
                .map(value -> value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")
                        ? value.substring(1, value.length() - 1)
                        : value)
                .limit(1)
                .toList();
    }

    private JsonNode convert(List<String> texts, Sources sources) {
        WireType type = slot.header().use().type();
        if (own != null && !sources.isFromModule()) {
            List<@Nullable JsonNode> items = texts.stream()
                    .<@Nullable JsonNode>map(text -> OwnTexts.read(own, text))
                    .toList();
            JsonNode first = items.get(0);
            if (type instanceof WireType.ListOf && !items.contains(null)) {
                return JsonNodeFactory.instance.arrayNode().addAll(items);
            }
            if (items.size() == 1 && first != null) {
                return first;
            }
        }
        return conversions.text().convert(texts, type);
    }
}
