package dev.nexus.ws;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.wiring.WiringProblems;
import java.util.regex.Pattern;

/** Finds reserved types, and settings under which no socket could work. */
final class SocketCheck implements CatalogCheck {

    private static final Pattern ORIGIN = Pattern.compile("\\*|null|[^/\\s]+://[^/\\s]+/?");

    private final NexusWsProperties properties;

    SocketCheck(NexusWsProperties properties) {
        this.properties = properties;
    }

    @Override
    public void check(Catalog catalog, WiringProblems problems) {
        var handlers = catalog.exposed(Exposure.Socket.class);
        handlers.forEach(handler ->
                checkType(handler.exposure().type(), handler.operation().where(), problems));
        catalog.events().forEach(event -> checkType(event.type(), event.where(), problems));
        checkProperties(problems);
    }

    private static void checkType(String type, String where, WiringProblems problems) {
        String objection = FrameTypes.objectionTo(type);
        if (objection != null) {
            problems.add(where, objection, "Choose another type, such as 'chat.send'.");
        }
    }

    private void checkProperties(WiringProblems problems) {
        checkRange("max-message-size", properties.maxMessageSize().toBytes(), problems);
        checkRange("max-connections", properties.maxConnections(), problems);
        checkRange("send-buffer", properties.sendBuffer().toBytes(), problems);
        checkRange("max-rooms", properties.maxRooms(), problems);
        checkRange("max-streams", properties.maxStreams(), problems);
        if (properties.heartbeat().isNegative()) {
            problems.add("nexus.ws.heartbeat", "It is negative.", "Give a time such as 30s, or 0 for no pings.");
        }
        if (properties.closeTimeout().toMillis() < 1) {
            problems.add("nexus.ws.close-timeout", "It leaves no time to close.", "Give a time such as 30s.");
        }
        for (String origin : properties.allowedOrigins()) {
            if (!ORIGIN.matcher(origin).matches()) {
                problems.add(
                        "nexus.ws.allowed-origins",
                        "'%s' is not an origin.".formatted(origin),
                        "Give a scheme and a host with no path, as in https://shop.example.com.");
            }
        }
    }

    private static void checkRange(String name, long value, WiringProblems problems) {
        if (value < 1 || value > Integer.MAX_VALUE) {
            problems.add(
                    "nexus.ws." + name,
                    "%d is out of range.".formatted(value),
                    "Give a value from 1 to %d.".formatted(Integer.MAX_VALUE));
        }
    }
}
