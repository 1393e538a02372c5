package dev.nexus.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallingThreadTests {

    /** As when middleware gives up on the handler and tries it again. */
    @Test
    void workRunsAfterEarlierWorkOfTheSameCallWasCancelled() throws InterruptedException {
        CallingThread thread = new CallingThread();
        List<String> ran = new ArrayList<>();
        thread.run(() -> ran.add("first")).subscribe().dispose();

        thread.await(thread.run(() -> ran.add("second")).timeout(Duration.ofSeconds(10)));

        assertThat(ran).containsExactly("second");
    }
}
