package dev.nexus.ratelimit;

import dev.nexus.NexusException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The values of a {@link RateLimit}. Values out of range are refused with {@code INVALID_INPUT}.
 *
 * @param limit calls in each period; at least 1
 * @param period from a millisecond to 365 days
 * @param burst the most calls that can be made at once; 0 is replaced by the limit
 */
public record Limit(int limit, Duration period, int burst, RateLimit.Per per) {

    /** Refuses values that are out of range, naming all of them. */
    public Limit {
        Objects.requireNonNull(per, "per");
        List<String> faults = faults(limit, period, burst);
        if (!faults.isEmpty()) {
            throw NexusException.invalid(String.join(" ", faults));
        }
        burst = burst == 0 ? limit : burst;
    }

    /** Returns a limit for each caller, all of which can be used at once. */
    public static Limit of(int limit, Duration period) {
        return new Limit(limit, period, 0, RateLimit.Per.CALLER);
    }

    private static List<String> faults(int limit, Duration period, int burst) {
        List<String> faults = new ArrayList<>();
        if (limit < 1) {
            faults.add("The limit is " + limit + ", and must be at least 1.");
        }
        if (period.compareTo(Duration.ofMillis(1)) < 0 || period.compareTo(Duration.ofDays(365)) > 0) {
            faults.add("The period must be from 1ms to 365d.");
        } else if (limit > period.toNanos()) {
            faults.add("The limit must be at most one call per nanosecond.");
        }
        if (burst < 0) {
            faults.add("The burst is " + burst + ", and must not be negative.");
        }
        return faults;
    }
}
