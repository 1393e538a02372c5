package dev.nexus.grpc;

import dev.nexus.support.GrpcClient;
import dev.nexus.support.RunningApp;
import java.util.List;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One application for the tests that only call it. It is closed after the last test. */
@ExtendWith(MuseumFixture.Starter.class)
abstract class MuseumFixture {

    static RunningApp app;
    static GrpcClient client;

    static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text.replace('\'', '"'));
    }

    static final class Starter implements BeforeAllCallback {

        @Override
        public void beforeAll(ExtensionContext context) {
            context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).computeIfAbsent(Starter.class, key -> {
                app = RunningApp.start(
                        List.of(Museum.class, Museum.Archive.class, Desk.class, HandWritten.class),
                        "spring.grpc.server.inbound.message.max-size=64KB",
                        "nexus.server.trusted-proxies=127.0.0.1",
                        "nexus.dashboard.enabled=true",
                        "logging.level.io.grpc=error",
                        "logging.level.dev.nexus.core.pipeline.Failures=off");
                client = new GrpcClient(app);
                return (AutoCloseable) () -> {
                    client.close();
                    app.close();
                };
            });
        }
    }
}
