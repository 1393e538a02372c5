package dev.nexus.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.nexus.core.catalog.AppJob;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NullUnmarked
class CronScheduleTests {

    private static CronSchedule inParis(String schedule) {
        return CronSchedule.of(new AppJob.Cron(schedule, ZoneId.of("Europe/Paris")));
    }

    /** In 2027, Paris goes from 02:00 to 03:00 on 28 March, and from 03:00 to 02:00 on 31 October. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            */5 * * * *      | 2027-01-04T10:02:07+01:00 | 2027-01-04T10:05+01:00    | 2027-01-04T10:10+01:00
            */5 * * * * *    | 2027-01-04T10:02:07+01:00 | 2027-01-04T10:02:10+01:00 | 2027-01-04T10:02:15+01:00
            30 2 * * mon-fri | 2027-01-08T02:30+01:00    | 2027-01-11T02:30+01:00    | 2027-01-12T02:30+01:00
            0 0 * * 0        | 2027-01-04T10:00+01:00    | 2027-01-10T00:00+01:00    | 2027-01-17T00:00+01:00
            0 0 13 * FRI     | 2027-01-04T10:00+01:00    | 2027-08-13T00:00+02:00    | 2028-10-13T00:00+02:00
            0 0 L * *        | 2027-02-01T10:00+01:00    | 2027-02-28T00:00+01:00    | 2027-03-31T00:00+02:00
            @daily           | 2027-01-04T23:30Z         | 2027-01-06T00:00+01:00    | 2027-01-07T00:00+01:00
            15,30 2 * * *    | 2027-03-28T01:00+01:00    | 2027-03-28T03:00+02:00    | 2027-03-29T02:15+02:00
            30 2 * * *       | 2027-10-31T01:00+02:00    | 2027-10-31T02:30+02:00    | 2027-11-01T02:30+01:00
            30 2 * * *       | 2027-10-31T02:10+01:00    | 2027-11-01T02:30+01:00    | 2027-11-02T02:30+01:00
            30 * * * *       | 2027-10-31T02:00+02:00    | 2027-10-31T02:30+02:00    | 2027-10-31T02:30+01:00
            @hourly          | 2027-10-31T01:30+02:00    | 2027-10-31T02:00+02:00    | 2027-10-31T02:00+01:00
            """)
    void ticksFollowTheScheduleInItsZone(
            String schedule, OffsetDateTime after, OffsetDateTime first, OffsetDateTime second) {
        assertThat(inParis(schedule).next(after.toInstant())).isEqualTo(first.toInstant());
        assertThat(inParis(schedule).next(first.toInstant())).isEqualTo(second.toInstant());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                 | needs five or six fields, but has 0
            * * * *            | needs five or six fields, but has 4
            0 0 0 * * * 2030   | needs five or six fields, but has 7
            61 * * * *         | MinuteOfHour
            0 0 * * FUNDAY     | FUNDAY
            */0 * * * *        | must be 1 or higher
            @reboot            | no such macro
            0 0 30 2 *         | never comes due
            """)
    void badScheduleSaysWhy(String schedule, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> inParis(schedule))
                .withMessageContaining("'" + schedule + "'")
                .withMessageContaining(reason);
    }
}
