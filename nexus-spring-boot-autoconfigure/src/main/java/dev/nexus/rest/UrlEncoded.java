package dev.nexus.rest;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;

/**
 * Parses a query or a form. Unlike {@code URLDecoder}, it refuses bytes that are not text instead of replacing them.
 */
final class UrlEncoded {

    /** A field costs far more memory than its few bytes, so the size of the body is no limit on them. */
    private static final int MAX_FIELDS = 10_000;

    private UrlEncoded() {}

    /** Returns the values of each key. A key with no {@code =} has a null value. */
    static MultiValueMap<String, String> parse(byte[] encoded, Charset charset) {
        MultiValueMap<String, String> fields = new LinkedMultiValueMap<>();
        int start = 0;
        int count = 0;
        while (start < encoded.length) {
            int end = indexOf('&', encoded, start, encoded.length);
            int equals = indexOf('=', encoded, start, end);
            if (equals > start) {
                if (++count > MAX_FIELDS) {
                    throw new NexusException(
                            ErrorCode.TOO_LARGE, "The form or query has more than " + MAX_FIELDS + " fields");
                }
                String name = decode(encoded, start, equals, charset, "");
                fields.add(name, equals == end ? null : decode(encoded, equals + 1, end, charset, name));
            }
            start = end + 1;
        }
        return fields;
    }

    private static int indexOf(char wanted, byte[] text, int from, int to) {
        int index = from;
        while (index < to && text[index] != wanted) {
            index++;
        }
        return index;
    }

    private static String decode(byte[] encoded, int from, int to, Charset charset, String field) {
        ByteBuffer bytes = ByteBuffer.allocate(to - from);
        int index = from;
        while (index < to) {
            byte next = encoded[index++];
            if (next != '%') {
                bytes.put(next == '+' ? (byte) ' ' : next);
            } else if (index + 1 < to
                    && HexFormat.isHexDigit(encoded[index])
                    && HexFormat.isHexDigit(encoded[index + 1])) {
                bytes.put((byte)
                        (HexFormat.fromHexDigit(encoded[index]) << 4 | HexFormat.fromHexDigit(encoded[index + 1])));
                index += 2;
            } else {
                throw refusal(field, "has a % that is not followed by two hex digits");
            }
        }
        try {
            return charset.newDecoder().decode(bytes.flip()).toString();
        } catch (CharacterCodingException e) {
            throw refusal(field, "is not valid " + charset.name());
        }
    }

    private static NexusException refusal(String field, String message) {
        String path = StringUtils.truncate(field, 300);
        return NexusException.invalid(
                "Invalid input: " + (path.isEmpty() ? "a name" : path) + " " + message, Map.of(path, List.of(message)));
    }
}
