package dev.nexus.server.internal;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A header in which each proxy appends the address that it was called from. */
enum ForwardingHeader {
    X_FORWARDED_FOR("X-Forwarded-For"),
    FORWARDED("Forwarded");

    private static final Pattern WITH_PORT = Pattern.compile("(\\[[^]]*]|[^:]*):[\\w.-]+");

    private final String headerName;

    ForwardingHeader(String headerName) {
        this.headerName = headerName;
    }

    String headerName() {
        return headerName;
    }

    /** Returns the entries of all the header's lines, the last one first. */
    List<String> hops(List<String> lines) {
        return splitFromRight(String.join(",", lines), ',');
    }

    /** Returns the address in one entry, or null if it is unknown, obfuscated or malformed. */
    @Nullable
    InetAddress address(String hop) {
        if (this == X_FORWARDED_FOR) {
            return node(hop);
        }
        List<String> named = splitFromRight(hop, ';').stream()
                .filter(pair -> pair.regionMatches(true, 0, "for=", 0, 4))
                .toList();
        return named.size() == 1 ? node(named.get(0).substring(4)) : null;
    }

    private static @Nullable InetAddress node(String text) {
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        String node = quoted ? text.substring(1, text.length() - 1) : text;
        Matcher withPort = WITH_PORT.matcher(node);
        return AddressRange.literal(withPort.matches() ? withPort.group(1) : node);
    }

    /** From the left, a quote that the client left open would swallow what the proxies appended. */
    private static List<String> splitFromRight(String text, char separator) {
        List<String> parts = new ArrayList<>();
        boolean quoted = false;
        int end = text.length();
        for (int i = end - 1; i >= -1; i--) {
            if (i < 0 || (text.charAt(i) == separator && !quoted)) {
                String part = text.substring(i + 1, end).strip();
                if (!part.isEmpty()) {
                    parts.add(part);
                }
                end = i;
            } else if (text.charAt(i) == '"' && !(quoted && i > 0 && text.charAt(i - 1) == '\\')) {
                quoted = !quoted;
            }
        }
        return parts;
    }
}
