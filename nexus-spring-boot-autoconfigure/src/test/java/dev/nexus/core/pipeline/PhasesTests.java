package dev.nexus.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.web.server.context.WebServerApplicationContext;

class PhasesTests {

    @Test
    void partsStopInOrderAroundBootsServer() {
        assertThat(Phases.DRAINING).isEqualTo(WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE);
        assertThat(List.of(
                        Phases.SOCKETS,
                        Phases.STREAMS,
                        Phases.DRAINING,
                        Phases.CONNECTORS,
                        WebServerApplicationContext.START_STOP_LIFECYCLE_PHASE,
                        Phases.HANDLER_THREADS,
                        Phases.WORKERS,
                        Phases.SUBSCRIBERS,
                        Phases.OUTBOX,
                        Phases.STARTUP_TASKS))
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
    }
}
