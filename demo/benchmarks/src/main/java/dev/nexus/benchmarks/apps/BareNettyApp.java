package dev.nexus.benchmarks.apps;

import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Answers on Reactor Netty alone, with no WebFlux, metrics or tracing. Spring only starts it and tells its port. */
public class BareNettyApp {

    @Bean(destroyMethod = "disposeNow")
    DisposableServer server(ConfigurableEnvironment environment) {
        ObjectWriter writer = JsonMapper.shared().writerFor(Pet.class);
        DisposableServer server = HttpServer.create()
                .host(environment.getRequiredProperty("server.address"))
                .port(0)
                .handle((request, response) -> {
                    String uri = request.uri();
                    byte[] body = writer.writeValueAsBytes(
                            Pet.numbered(Integer.parseInt(uri.substring(uri.lastIndexOf('/') + 1))));
                    return response.header(HttpHeaderNames.CONTENT_TYPE, HttpHeaderValues.APPLICATION_JSON)
                            .sendObject(Unpooled.wrappedBuffer(body));
                })
                .bindNow();
        environment
                .getPropertySources()
                .addFirst(new MapPropertySource("port", Map.of("local.server.port", server.port())));
        return server;
    }
}
