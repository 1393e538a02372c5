package dev.nexus.pubsub;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.pubsub.internal.ReservedHeaders;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.util.Assert;

/** The rules for the headers that an application publishes, which are the same on every transport. */
final class MessageHeaders {

    private static final int MAX_BYTES = 16 * 1024;
    private static final Pattern NAME = Pattern.compile("[\\x21-\\x7e]{1,128}");

    private MessageHeaders() {}

    static void check(Map<String, String> headers) {
        long size = 0;
        for (Map.Entry<String, String> header : Map.copyOf(headers).entrySet()) {
            String name = header.getKey();
            Assert.isTrue(NAME.matcher(name).matches(), "A header's name must be 1 to 128 visible ASCII characters");
            Assert.isTrue(!ReservedHeaders.include(name), () -> "The header '" + name + "' is reserved");
            size += name.length() + header.getValue().getBytes(StandardCharsets.UTF_8).length;
        }
        if (size > MAX_BYTES) {
            throw new NexusException(
                    ErrorCode.TOO_LARGE, "The message's headers are larger than " + MAX_BYTES + " bytes");
        }
    }
}
