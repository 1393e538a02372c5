package dev.nexus.server.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.AsRest;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@OnBothHosts
class ListenerSettingsIT {

    @Test
    void aListenerHasTheMainServersTlsAndAUnitItsPrefix(@TempDir Path folder) throws Exception {
        Path keys = folder.resolve("keys.p12");
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        keytool.addAll(List.of(
                "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass secret -keystore".split(" ")));
        keytool.add(keys.toString());
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        Path units = Files.writeString(folder.resolve("nexus.deploy.yaml"), """
                deployments:
                  shop:
                    port: 8080
                    prefix: /shop
                """);

        try (RunningApp app = RunningApp.start(
                List.of(Greeter.class, Reception.class),
                "nexus.deploy.file=" + units.toUri(),
                "nexus.deployment=shop",
                "nexus.server.listeners.internal.port=0",
                "server.ssl.bundle=own",
                "spring.ssl.bundle.jks.own.keystore.location=" + keys.toUri(),
                "spring.ssl.bundle.jks.own.keystore.password=secret",
                "spring.ssl.bundle.jks.client.truststore.location=" + keys.toUri(),
                "spring.ssl.bundle.jks.client.truststore.password=secret")) {
            HttpClient client = HttpClient.newBuilder()
                    .sslContext(app.bean(SslBundles.class).getBundle("client").createSslContext())
                    .build();
            String base = "https://127.0.0.1:" + app.bean(Listeners.class).portOf("internal");

            for (String path : List.of("/shop/hello", "/shop/reception")) {
                assertThat(client.send(
                                        HttpRequest.newBuilder(URI.create(base + path))
                                                .build(),
                                        HttpResponse.BodyHandlers.ofString())
                                .body())
                        .contains("hello");
            }
        }
    }

    @Test
    void aPortThatIsTakenStopsStartUp() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() ->
                            RunningApp.start(List.of(), "nexus.server.listeners.internal.port=" + taken.getLocalPort()))
                    .hasStackTraceContaining("Port " + taken.getLocalPort() + " is already in use");
        }
    }

    static class Greeter {

        @AsRest("GET /hello")
        String hello() {
            return "hello";
        }
    }

    @RestController
    static class Reception {

        @GetMapping("/reception")
        String greet() {
            return "hello";
        }
    }
}
