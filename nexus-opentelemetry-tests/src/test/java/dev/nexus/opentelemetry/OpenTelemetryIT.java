package dev.nexus.opentelemetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MockClock;
import io.micrometer.registry.otlp.OtlpMeterRegistry;
import io.micrometer.tracing.Tracer;
import io.micrometer.tracing.brave.bridge.BraveTracer;
import io.opentelemetry.proto.metrics.v1.Metric;
import io.opentelemetry.proto.trace.v1.Span;
import java.io.IOException;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.slf4j.LoggerFactory;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.micrometer.tracing.opentelemetry.autoconfigure.OpenTelemetryTracingAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** Both starters, and no exclusion. */
@ExtendWith(OutputCaptureExtension.class)
class OpenTelemetryIT {

    private static final String PARENT = "00f067aa0ba902b7";
    private static final MockClock CLOCK = new MockClock();

    private static OtlpSink sink;
    private static ConfigurableApplicationContext app;
    private static WebClient client;

    @BeforeAll
    static void start() throws IOException {
        sink = new OtlpSink();
        app = builder(Pets.class).run();
        client = WebClient.create("http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port"));
    }

    private static SpringApplicationBuilder builder(Class<?> source) {
        return new SpringApplicationBuilder(source)
                .properties(
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "nexus.dashboard.enabled=true",
                        "spring.reactor.context-propagation=auto",
                        "management.tracing.sampling.probability=1",
                        "management.opentelemetry.tracing.export.schedule-delay=100ms",
                        "management.opentelemetry.tracing.export.otlp.endpoint=" + sink.url("traces"),
                        "management.otlp.metrics.export.url=" + sink.url("metrics"),
                        "management.otlp.metrics.export.step=1s");
    }

    @AfterAll
    static void stop() {
        app.close();
        sink.close();
    }

    @Test
    void failedCallHasOneTraceIdInItsAnswerTheLogTheCollectorAndTheDashboard(CapturedOutput log) {
        String traceId = get(client.get().uri("/escape")).get("traceId").asString();

        assertThat(log.getOut().lines()).anySatisfy(line -> assertThat(line).contains(traceId, "The cage is open"));
        await().untilAsserted(() -> {
            assertThat(sink.spansOf(traceId))
                    .extracting(Span::getKind)
                    .contains(Span.SpanKind.SPAN_KIND_SERVER, Span.SpanKind.SPAN_KIND_INTERNAL);
            assertThat(dashboard("traces/" + traceId)
                            .at("/summary/operations/0")
                            .asString())
                    .endsWith(".escape");
            assertThat(dashboard("stats/errors").findValuesAsString("traceId")).contains(traceId);
        });
    }

    @Test
    void traceThatIsNotSampledKeepsItsParentInTheDashboard() {
        String traceId = UUID.randomUUID().toString().replace("-", "");

        get(client.get().uri("/escape").header("traceparent", "00-" + traceId + "-" + PARENT + "-00"));

        await().untilAsserted(() -> assertThat(dashboard("traces/" + traceId).findValuesAsString("parentId"))
                .contains(PARENT));
    }

    @Test
    void percentilesAreRightBesideTheOtlpRegistry() {
        assertThat(app.getBean(MeterRegistry.class)).isInstanceOf(OtlpMeterRegistry.class);

        for (int call = 0; call < 100; call++) {
            get(client.get().uri("/nap?millis=" + (call < 60 ? 6 + call * 2 / 3 : 400)));
        }

        await().untilAsserted(() -> assertThat(dashboard("stats").get("operations"))
                .filteredOn(stats -> stats.get("operation").asString().endsWith(".nap"))
                .singleElement()
                .satisfies(stats -> {
                    assertThat(stats.get("calls").asInt()).isEqualTo(100);
                    assertThat(stats.get("p50Ms").asDouble()).isBetween(30.0, 50.0);
                    assertThat(stats.get("p95Ms").asDouble()).isBetween(300.0, 500.0);
                }));
        await().untilAsserted(() ->
                assertThat(sink.metrics()).extracting(Metric::getName).contains("nexus.operation"));
    }

    @Test
    void braveStaysWhereOpenTelemetrysTracingIsExcluded() {
        try (ConfigurableApplicationContext other = builder(Bare.class)
                .web(WebApplicationType.NONE)
                .properties(
                        "nexus.dashboard.enabled=false",
                        "spring.autoconfigure.exclude=" + OpenTelemetryTracingAutoConfiguration.class.getName())
                .run()) {
            assertThat(other.getBean(Tracer.class)).isInstanceOf(BraveTracer.class);
        }
    }

    private static JsonNode dashboard(String view) {
        return get(client.get().uri("/__nexus/" + view));
    }

    private static JsonNode get(WebClient.RequestHeadersSpec<?> request) {
        return request.exchangeToMono(response -> response.bodyToMono(JsonNode.class))
                .block();
    }

    @EnableAutoConfiguration
    static class Bare {}

    @EnableAutoConfiguration
    @NexusModule("pets")
    public static class Pets {

        @AsRest("GET /escape")
        public Mono<String> escape() {
            return Mono.delay(Duration.ofMillis(1)).map(later -> {
                LoggerFactory.getLogger(Pets.class).warn("The cage is open");
                throw new IllegalStateException("The cage is empty");
            });
        }

        @AsRest("GET /nap")
        public int nap(int millis) {
            CLOCK.add(Duration.ofMillis(millis));
            return millis;
        }

        @Bean
        static MockClock meterClock() {
            return CLOCK;
        }
    }
}
