package dev.nexus.ws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsWs;
import dev.nexus.Emits;
import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.util.unit.DataSize;
import reactor.test.StepVerifier;

class NexusWsAutoConfigurationTests {

    private final ReactiveWebApplicationContextRunner runner = new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusServerAutoConfiguration.class,
                    NexusWsAutoConfiguration.class));

    @Test
    void appWithoutSocketsHasAHubAndNoRoute() {
        runner.run(context -> {
            assertThat(context).hasSingleBean(WsHub.class);
            assertThat(context.getBean(SocketRoutes.class).routes()).isEmpty();
            assertThat(context.getBean(NexusWsProperties.class).maxMessageSize())
                    .isEqualTo(DataSize.ofKilobytes(512));
        });
    }

    @Test
    void appsOwnHubReplacesTheDefault() {
        WsHub own = path -> null;

        runner.withBean(WsHub.class, () -> own)
                .run(context -> assertThat(context.getBean(WsHub.class)).isSameAs(own));
    }

    @Test
    void withNoGuardEveryRoomIsForbidden() {
        runner.run(
                context -> StepVerifier.create(context.getBean(RoomGuards.class).check(null, "any"))
                        .verifyErrorMatches(error -> ((NexusException) error).code() == ErrorCode.FORBIDDEN));
    }

    @Test
    void reservedTypesStopStartUpTogether() {
        runner.withBean(Reserved.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .isInstanceOf(WiringException.class)
                        .hasMessageContainingAll("'ping'", "'stream.end'", "'*'", "'@open'", "Reserved"));
    }

    @Test
    void unusableSettingsStopStartUp() {
        runner.withPropertyValues(
                        "nexus.ws.send-buffer=0", "nexus.ws.heartbeat=-1s", "nexus.ws.allowed-origins=shop.test")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll(
                                "nexus.ws.send-buffer", "nexus.ws.heartbeat", "'shop.test' is not an origin"));
    }

    @Emits(path = "/s", type = "*")
    @Emits(path = "/s", type = "@open")
    static class Reserved {

        @AsWs(path = "/s", type = "ping")
        public void ping() {}

        @AsWs(path = "/s", type = "stream.end")
        public void end() {}
    }
}
