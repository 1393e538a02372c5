package dev.nexus.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsRest;
import dev.nexus.Call;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import java.net.InetSocketAddress;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.util.unit.DataSize;
import org.springframework.web.server.ServerWebExchange;
import tools.jackson.databind.json.JsonMapper;

class ClientAddressTests {

    private static final String XFF = "X-Forwarded-For";

    private final MockEnvironment environment = new MockEnvironment();

    private String client(String peer, String... headers) {
        MockServerHttpRequest.BaseBuilder<?> request =
                MockServerHttpRequest.get("/").remoteAddress(new InetSocketAddress(AddressRange.literal(peer), 1));
        for (int i = 0; i < headers.length; i += 2) {
            request.header(headers[i], headers[i + 1]);
        }
        DataSize size = DataSize.ofMegabytes(1);
        List<String> proxies = List.of("10.0.0.0/9", "fd00::/8", "::ffff:172.16.0.0/108");
        return new ClientAddresses(Host.NONE, new NexusServerProperties("", size, size, proxies), environment)
                .of(request.build());
    }

    @ParameterizedTest
    @CsvSource({
        "10.127.255.255, 192.0.2.1",
        "10.128.0.0, 10.128.0.0",
        "fdff::1, 192.0.2.1",
        "fe00::1, fe00::1",
        "172.31.0.1, 192.0.2.1",
        "172.32.0.1, 172.32.0.1",
        "::a00:1, ::a00:1"
    })
    void headersCountOnlyFromATrustedPeer(String peer, String expected) {
        assertThat(client(peer, XFF, "192.0.2.1")).isEqualTo(expected);
        assertThat(client(peer, "Forwarded", "for=192.0.2.1")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            198.51.100.6, 192.0.2.1                  | 192.0.2.1
            198.51.100.6,192.0.2.1, fd00::2,10.0.0.2 | 192.0.2.1
            10.0.0.3, 10.0.0.2                       | 10.0.0.3
            192.0.2.1:4711                           | 192.0.2.1
            "192.0.2.1"                              | 192.0.2.1
            "198.51.100.6, 192.0.2.1                 | 192.0.2.1
            192.0.2.1, ,                             | 192.0.2.1
            2001:DB8:0::1                            | 2001:db8::1
            [2001:db8::1]                            | 2001:db8::1
            [2001:db8::1]:4711                       | 2001:db8::1
            fe80::1%eth0                             | fe80::1
            ::ffff:192.0.2.1, ::ffff:a00:2           | 192.0.2.1
            198.51.100.6, unknown, 10.0.0.2          | 10.0.0.2
            localhost                                | 10.0.0.1
            192.0.2.256                              | 10.0.0.1
            [                                        | 10.0.0.1
            []:1                                     | 10.0.0.1
            "                                        | 10.0.0.1
            ''                                       | 10.0.0.1
            """)
    void xForwardedForIsReadFromTheRight(String header, String expected) {
        assertThat(client("10.0.0.1", XFF, header)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            for=198.51.100.6, proto=https;For=192.0.2.1;by=10.0.0.2, for=10.0.0.2 | 192.0.2.1
            for="[2001:db8::1]:4711"                    | 2001:db8::1
            for="192.0.2.1:_port"                       | 192.0.2.1
            for="198.51.100.6, for=192.0.2.1            | 192.0.2.1
            for=192.0.2.1;host="a,for=198.51.100.6;b"   | 192.0.2.1
            for=192.0.2.1;host="a\\",for=198.51.100.6"  | 192.0.2.1
            for=192.0.2.1;host="a\\\\"                  | 192.0.2.1
            for=192.0.2.1;for=198.51.100.6              | 10.0.0.1
            for=198.51.100.6, for=_hidden               | 10.0.0.1
            for=198.51.100.6, for=unknown               | 10.0.0.1
            for=198.51.100.6, proto=https               | 10.0.0.1
            for=                                        | 10.0.0.1
            """)
    void forwardedIsReadFromTheRight(String header, String expected) {
        assertThat(client("10.0.0.1", "Forwarded", header)).isEqualTo(expected);
    }

    @Test
    void headersThatDisagreeAreBothDisbelieved() {
        assertThat(client("10.0.0.1", XFF, "192.0.2.1", "Forwarded", "for=192.0.2.1"))
                .isEqualTo("192.0.2.1");
        assertThat(client("10.0.0.1", XFF, "192.0.2.1", "Forwarded", "for=192.0.2.2"))
                .isEqualTo("10.0.0.1");
        assertThat(client("10.0.0.1", XFF, "unknown", "Forwarded", "for=192.0.2.2"))
                .isEqualTo("10.0.0.1");
    }

    @ParameterizedTest
    @CsvSource({"x-forwarded, 192.0.2.1", "rfc-7239, 192.0.2.2"})
    void namingTheProxysHeaderIgnoresTheOther(String naming, String expected) {
        environment.setProperty("server.request.header.forwarded.naming", naming);

        assertThat(client("10.0.0.1", XFF, "192.0.2.1", "Forwarded", "for=192.0.2.2"))
                .isEqualTo(expected);
    }

    @OnBothHosts
    @ParameterizedTest
    @ValueSource(strings = {"none", "native", "framework"})
    void bootsStrategyChangesNothing(String strategy) {
        String property = "server.forward-headers-strategy=" + strategy;
        try (RunningApp app =
                RunningApp.start(List.of(Mirror.class), property, "nexus.server.trusted-proxies=127.0.0.0/8")) {
            Http http = app.http();
            assertThat(seen(http).client()).isEqualTo("127.0.0.1");
            assertThat(seen(http, XFF, "198.51.100.6", XFF, "192.0.2.1, 127.0.0.2")
                            .client())
                    .isEqualTo("192.0.2.1");
            assertThat(seen(http, "Forwarded", "for=198.51.100.6", "Forwarded", "for=192.0.2.1")
                            .client())
                    .isEqualTo("192.0.2.1");
        }
        try (RunningApp app = RunningApp.start(List.of(Mirror.class), property)) {
            assertThat(seen(app.http(), XFF, "192.0.2.1"))
                    .isEqualTo(new Seen("127.0.0.1", strategy.equals("none") ? "127.0.0.1" : "192.0.2.1"));
            assertThat(seen(app.http(), "Forwarded", "for=192.0.2.1").client()).isEqualTo("127.0.0.1");
        }
    }

    private static Seen seen(Http http, String... headers) {
        return JsonMapper.shared().readValue(http.get("/address", headers).text(), Seen.class);
    }

    @Test
    void badBlocksStopStartUpByName() {
        new ReactiveWebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        JacksonAutoConfiguration.class,
                        NexusCoreAutoConfiguration.class,
                        NexusServerAutoConfiguration.class))
                .withPropertyValues(
                        "nexus.server.trusted-proxies=10.0.0.0/33,localhost,::/129,10.0.0.0/,10.0/8,0.0.0.0/0")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .isInstanceOf(WiringException.class)
                        .hasMessageContainingAll(
                                "nexus.server.trusted-proxies",
                                "'10.0.0.0/33'",
                                "'localhost'",
                                "'::/129'",
                                "'10.0.0.0/'",
                                "'10.0/8'")
                        .hasMessageNotContaining("'0.0.0.0/0'"));
    }

    record Seen(String client, String spring) {}

    static class Mirror {

        @AsRest("GET /address")
        public Seen address(Call call, ServerWebExchange exchange) {
            return new Seen(
                    call.clientIp(), exchange.getRequest().getRemoteAddress().getHostString());
        }
    }
}
