package dev.nexus.jobs;

import dev.nexus.core.catalog.AppJob;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.support.CronExpression;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

/**
 * The times at which a cron is due. When the clocks change, a schedule for every hour follows real time. Any other
 * follows the wall clock, so that a nightly run is neither lost nor doubled.
 *
 * @param expression null if the cron is never due
 */
record CronSchedule(@Nullable CronExpression expression, boolean everyHour, ZoneId zone) {

    private static final String NEVER = "-";

    /** Throws {@link IllegalArgumentException} with a sentence on what is wrong. */
    static CronSchedule of(AppJob.Cron cron) {
        ZoneId zone = cron.zone() != null ? cron.zone() : ZoneId.systemDefault();
        String text = cron.schedule();
        if (text.equals(NEVER)) {
            return new CronSchedule(null, false, zone);
        }
        int fields = StringUtils.tokenizeToStringArray(text, " ").length;
        boolean macro = text.startsWith("@");
        Assert.isTrue(
                macro || fields == 5 || fields == 6,
                () -> "The schedule '%s' needs five or six fields, but has %d.".formatted(text, fields));
        String full = fields == 5 ? "0 " + text : text;
        CronExpression expression;
        try {
            expression = CronExpression.parse(full);
        } catch (IllegalArgumentException e) {
            String reason = macro
                    ? "there is no such macro"
                    : String.valueOf(e.getMessage()).replaceFirst(" in cron expression .*", "");
            throw new IllegalArgumentException("The schedule '%s' cannot be read: %s.".formatted(text, reason), e);
        }
        boolean everyHour = macro
                ? text.equalsIgnoreCase("@hourly")
                : List.of("*", "*/1", "0/1", "0-23").contains(StringUtils.tokenizeToStringArray(full, " ")[2]);
        CronSchedule schedule = new CronSchedule(expression, everyHour, zone);
        Assert.isTrue(schedule.next(Instant.now()) != null, () -> "The schedule '%s' never comes due.".formatted(text));
        return schedule;
    }

    /** Returns the first tick that is later than the given time. */
    @Nullable
    Instant next(Instant after) {
        if (expression == null) {
            return null;
        }
        if (everyHour) {
            ZonedDateTime next = expression.next(after.atZone(zone));
            return next == null ? null : next.toInstant();
        }
        for (LocalDateTime local = expression.next(LocalDateTime.ofInstant(after, zone));
                local != null;
                local = expression.next(local)) {
            ZoneOffsetTransition change = zone.getRules().getTransition(local);
            Instant next = change != null && change.isGap()
                    ? change.getInstant()
                    : local.atZone(zone).toInstant();
            if (next.isAfter(after)) {
                return next;
            }
        }
        return null;
    }
}
