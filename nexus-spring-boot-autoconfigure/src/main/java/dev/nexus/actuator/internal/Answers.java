package dev.nexus.actuator.internal;

import dev.nexus.NexusException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.util.StringUtils;
import org.springframework.web.server.ResponseStatusException;

/** What the endpoints' answers have in common. Actuator gives a status only to Spring's own kind of exception. */
final class Answers {

    private static final int MAX_LIMIT = 500;

    private Answers() {}

    /** Returns an object of one member, which Actuator writes without the application's Jackson settings. */
    static Map<String, Object> of(String name, Object value) {
        return OperationResponseBody.of(Map.of(name, value));
    }

    static <T> T get(Supplier<T> work) {
        try {
            return work.get();
        } catch (NexusException refusal) {
            throw new ResponseStatusException(
                    HttpStatusCode.valueOf(refusal.code().httpStatus()), refusal.getMessage(), refusal.getCause());
        }
    }

    static void run(Runnable work) {
        get(() -> {
            work.run();
            return true;
        });
    }

    static ResponseStatusException invalid(String message) {
        return new ResponseStatusException(HttpStatus.BAD_REQUEST, message);
    }

    static ResponseStatusException notFound(String message) {
        return new ResponseStatusException(HttpStatus.NOT_FOUND, message);
    }

    static int limit(@Nullable Integer asked, int otherwise) {
        if (asked != null && (asked < 1 || asked > MAX_LIMIT)) {
            throw invalid("limit must be from 1 to " + MAX_LIMIT);
        }
        return asked == null ? otherwise : asked;
    }

    /** Reads a constant's name, in any case. */
    static <E extends Enum<E>> E choice(String parameter, String value, Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(value.strip())) {
                return constant;
            }
        }
        throw invalid(parameter + " must be one of " + Arrays.toString(type.getEnumConstants()));
    }

    /** Tells whether a filter is unset, or names this value. */
    static boolean admits(@Nullable String filter, @Nullable String value) {
        return !StringUtils.hasText(filter) || filter.strip().equals(value);
    }
}
