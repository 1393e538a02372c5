package dev.nexus.deploy.internal.calls;

import dev.nexus.NexusException;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.habits.Place;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.http.HttpHeaders;
import tools.jackson.databind.JsonNode;

/** Spells the value of a header or cookie parameter, so that a local handler and one in another unit get the same. */
final class CallHeaders {

    /** The exchange between two units sets these itself. */
    private static final Pattern OF_THE_EXCHANGE = Pattern.compile(
            "(?i)accept|accept-encoding|connection|content-.*|expect|host|nexus-.*|transfer-encoding|upgrade");

    private CallHeaders() {}

    static void add(Operation operation, Slot.Header slot, JsonNode value, Map<String, String> headers) {
        String name = slot.header().name();
        String text = text(name, value);
        if (slot.binding().place() == Place.COOKIE) {
            if (text.chars().anyMatch(character -> "; \"\\".indexOf(character) >= 0)) {
                throw refusal(name, "must have no semicolon, space, quote or backslash", "cookie");
            }
            headers.merge(HttpHeaders.COOKIE, name + "=" + text, (others, cookie) -> others + "; " + cookie);
        } else if (OF_THE_EXCHANGE.matcher(name).matches()) {
            throw ModuleMethod.cannotCross(
                    operation.where(),
                    "the header " + name + " belongs to the exchange between units",
                    "Make the value an argument.");
        } else {
            headers.put(name, text);
        }
    }

    private static String text(String name, JsonNode value) {
        String text = value.isArray()
                ? value.valueStream().map(CallArguments::text).collect(Collectors.joining(","))
                : CallArguments.text(value);
        if (!text.strip().equals(text) || !text.chars().allMatch(character -> character >= 0x20 && character < 0x7f)) {
            throw refusal(name, "must be ASCII text with no space at either end", "header");
        }
        return text;
    }

    private static NexusException refusal(String name, String rule, String place) {
        return NexusException.invalid(
                "Invalid input: " + name + " " + rule, Map.of(name, List.of("cannot be sent in a " + place)));
    }
}
