package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsRest;
import dev.nexus.Call;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.slf4j.MDC;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Import;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@Import(TraceIdIT.Hop.class)
class TraceIdIT {

    @Test
    void operatorOnAnotherThreadLogsWithTheCallsTraceId(@LocalServerPort int port) {
        try (Visitor visitor = new Visitor(port)) {
            JsonNode ids = visitor.get("/hop").body();

            assertThat(ids.get(1).asString()).hasSize(32).isEqualTo(ids.get(0).asString());
        }
    }

    static class Hop {

        @AsRest("GET /hop")
        public Mono<List<String>> hop(Call call) {
            return Mono.delay(Duration.ofMillis(1))
                    .map(later -> List.of(String.valueOf(call.traceId()), String.valueOf(MDC.get("traceId"))));
        }
    }
}
