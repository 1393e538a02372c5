package dev.nexus.ws;

import dev.nexus.Transport;
import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.SpecialParameter;
import dev.nexus.core.catalog.WholeApplication;
import dev.nexus.core.json.WireMapper;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.Pipelines;
import dev.nexus.core.pipeline.Relay;
import dev.nexus.core.pipeline.Workers;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import dev.nexus.server.internal.ProblemResponses;
import dev.nexus.server.internal.socket.SocketUpgrader;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Sets up the sockets that {@code @AsWs} and {@code @Emits} declare. */
@AutoConfiguration(after = NexusServerAutoConfiguration.class)
@EnableConfigurationProperties(NexusWsProperties.class)
public final class NexusWsAutoConfiguration {

    @Bean
    SpecialParameter nexusWsSessionParameter() {
        return SpecialParameter.supplied(WsSession.class, Transport.WEBSOCKET);
    }

    @Bean
    SocketCheck nexusSocketCheck(NexusWsProperties properties) {
        return new SocketCheck(properties);
    }

    @Bean
    Audiences nexusSocketAudiences(
            Catalog catalog, WireMapper wire, ObjectProvider<Relay> relay, ObjectProvider<WholeApplication> whole) {
        return new Audiences(
                catalog, whole.getIfAvailable(() -> () -> catalog).catalog(), wire.mapper(), relay.getIfAvailable());
    }

    @Bean
    @ConditionalOnMissingBean
    WsHub nexusWsHub(Audiences audiences) {
        return audiences::on;
    }

    @Bean
    Admissions nexusSocketAdmissions(NexusWsProperties properties) {
        return new Admissions(properties.maxConnections());
    }

    @Bean
    RoomGuards nexusRoomGuards(ObjectProvider<RoomGuard> guards, Workers workers) {
        return new RoomGuards(guards.orderedStream().toList(), workers);
    }

    @Bean
    @ConditionalOnWebApplication
    SocketRoutes nexusSocketRoutes(
            Catalog catalog,
            Audiences audiences,
            Pipelines pipelines,
            RoomGuards guards,
            Admissions admissions,
            JsonInput json,
            Failures failures,
            NexusWsProperties properties,
            ObjectProvider<SocketUpgrader> upgrader,
            HttpOrigins origins,
            ProblemResponses problems) {
        return new SocketRoutes(
                catalog,
                audiences,
                pipelines,
                (audience, handlers) -> new UpgradeHandler(
                        upgrader.getIfAvailable(() -> SocketUpgrader.NONE),
                        new Endpoint(
                                audience,
                                handlers,
                                origins.authenticator(),
                                origins.authenticator().listenersOf(audience.path()),
                                guards,
                                admissions,
                                json,
                                failures,
                                properties),
                        origins,
                        problems));
    }
}
