package dev.nexus.actuator.internal;

import dev.nexus.ErrorCode;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Operation;
import dev.nexus.trace.internal.CallError;
import dev.nexus.trace.internal.TraceBuffer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.Access;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.util.StringUtils;

/** Counts and latency by operation, and the recent errors. */
@Endpoint(id = "nexusstats", defaultAccess = Access.READ_ONLY)
public final class StatsEndpoint {

    private final List<String> operations;
    private final OperationMeters meters;
    private final TraceBuffer buffer;

    public StatsEndpoint(Catalog catalog, OperationMeters meters, TraceBuffer buffer) {
        this.operations = catalog.operations().stream().map(Operation::id).toList();
        this.meters = meters;
        this.buffer = buffer;
    }

    @ReadOperation
    public Map<String, Object> stats() {
        return Answers.of("operations", meters.stats(operations));
    }

    @ReadOperation
    public ErrorPage errors(
            @Selector String section,
            @Nullable String operation,
            @Nullable String service,
            @Nullable String module,
            @Nullable String code,
            @Nullable String ip,
            @Nullable String from,
            @Nullable String to,
            @Nullable Long before,
            @Nullable Integer limit) {
        if (!section.equals("errors")) {
            throw Answers.notFound("The only section is errors");
        }
        int size = Answers.limit(limit, 50);
        ErrorCode wanted = StringUtils.hasText(code) ? Answers.choice("code", code, ErrorCode.class) : null;
        Instant earliest = instant("from", from, Instant.MIN);
        Instant latest = instant("to", to, Instant.MAX);
        List<CallError> matches = buffer.errorsAfter(0).stream()
                .filter(error -> Answers.admits(operation, error.operation())
                        && Answers.admits(service, error.service())
                        && Answers.admits(module, error.module())
                        && (wanted == null || wanted == error.code())
                        && (!StringUtils.hasText(ip) || StringUtils.startsWithIgnoreCase(error.ip(), ip.strip()))
                        && !error.time().isBefore(earliest)
                        && !error.time().isAfter(latest))
                .toList();
        List<CallError> rest = matches.stream()
                .filter(error -> before == null || error.seq() < before)
                .toList();
        return rest.size() > size
                ? new ErrorPage(
                        rest.subList(0, size),
                        matches.size(),
                        rest.get(size - 1).seq())
                : new ErrorPage(rest, matches.size(), null);
    }

    private static Instant instant(String parameter, @Nullable String text, Instant otherwise) {
        try {
            // A plus sign that was not escaped arrives as a space.
            return StringUtils.hasText(text)
                    ? OffsetDateTime.parse(text.strip().replace(' ', '+')).toInstant()
                    : otherwise;
        } catch (DateTimeParseException e) {
            throw Answers.invalid(parameter + " must be a time such as 2026-01-31T09:30:00Z");
        }
    }

    /** Errors, newest first. {@code next} is the {@code before} of the following page. */
    public record ErrorPage(
            List<CallError> errors, int total, @Nullable Long next) implements OperationResponseBody {}
}
