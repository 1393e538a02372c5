package dev.nexus.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobLimitTests {

    private static final String TWENTY = "abcdefghijklmnopqrst";
    private static final String LONGEST = TWENTY + TWENTY + TWENTY + TWENTY + TWENTY;

    @Test
    void nameMayHave100Characters() {
        JobApps.RUNNER
                .withBean(Longest.class)
                .run(context -> assertThat(context).hasNotFailed());
        JobApps.RUNNER
                .withBean(TooLong.class)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("Use up to 100 letters"));
    }

    @ParameterizedTest
    @CsvSource({"1000, ''", "1001, ' (truncated)...'"})
    void errorOfARunKeeps1000Characters(int size, String mark) {
        String start = IllegalStateException.class.getName() + ": ";
        JobApps.RUNNER.withBean(Longest.class).run(context -> {
            context.getBean(Longest.class).complaint = "x".repeat(size - start.length());

            Crons.Run run = context.getBean(Crons.class)
                    .trigger(LONGEST)
                    .toCompletableFuture()
                    .join();

            assertThat(run.error()).isEqualTo(start + "x".repeat(1000 - start.length()) + mark);
        });
    }

    static class Longest {

        volatile String complaint = "";

        @AsCron(name = LONGEST, schedule = "0 0 29 2 *")
        public void run() {
            throw new IllegalStateException(complaint);
        }
    }

    static class TooLong {

        @AsCron(name = LONGEST + "u", schedule = "0 0 29 2 *")
        public void run() {}
    }
}
