package dev.nexus.grpc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsGrpc;
import dev.nexus.ProtoField;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import io.grpc.BindableService;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;

class FieldNumberLimitTests {

    private final ReactiveWebApplicationContextRunner runner = new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusServerAutoConfiguration.class,
                    NexusGrpcAutoConfiguration.class));

    @Test
    void numbersAtTheEdgesAreTaken() {
        runner.withBean(Inside.class).run(context -> assertThat(context).hasSingleBean(BindableService.class));
    }

    @Test
    void theirNeighboursAreRefused() {
        runner.withBean(Outside.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll(
                                "the number 0.", "the number 19000.", "the number 19999.", "the number 536870912."));
    }

    static class Inside {

        @AsGrpc
        public void pins(
                @ProtoField(1) int a,
                @ProtoField(18_999) int b,
                @ProtoField(20_000) int c,
                @ProtoField(536_870_911) int d) {}
    }

    static class Outside {

        @AsGrpc
        public void pins(
                @ProtoField(0) int a,
                @ProtoField(19_000) int b,
                @ProtoField(19_999) int c,
                @ProtoField(536_870_912) int d) {}
    }
}
