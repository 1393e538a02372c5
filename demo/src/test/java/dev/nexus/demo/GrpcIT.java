package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.google.protobuf.DescriptorProtos.ServiceDescriptorProto;
import dev.nexus.support.servers.NodeScripts;
import dev.nexus.support.servers.Protoc;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Import;
import org.springframework.grpc.server.lifecycle.GrpcServerLifecycle;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Other people's tools against the shop's dumped {@code .proto} files. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "nexus.client.out-dir=" + GrpcIT.DUMP)
@Import(SampleIdentities.class)
class GrpcIT {

    static final String DUMP = "target/grpc-dump";

    private final Path folder = Path.of(DUMP).toAbsolutePath();

    @ParameterizedTest
    @CsvSource({"catalog_v1.proto, PetStore", "checkout_v1.proto, Checkout"})
    void protocAcceptsTheFile(String name, String service) throws Exception {
        assertThat(FileDescriptorSet.parseFrom(Protoc.describe(folder.resolve(name)))
                        .getFile(0)
                        .getServiceList())
                .extracting(ServiceDescriptorProto::getName)
                .contains(service);
    }

    @Test
    void grpcJsShopsFromTheFiles(@Autowired GrpcServerLifecycle server) throws Exception {
        JsonNode seen = JsonMapper.shared()
                .readTree(
                        NodeScripts.run("grpc.js", "127.0.0.1:" + server.getPort(), folder.toString(), "admin,admin"));

        assertThat(seen.at("/created/species").asString()).isEqualTo("SPECIES_CAT");
        assertThat(seen.at("/created/price").stringValue()).isEqualTo("75.50");
        assertThat(Instant.ofEpochSecond(seen.at("/created/created_at/seconds").asLong()))
                .isBetween(Instant.now().minusSeconds(600), Instant.now());
        assertThat(seen.at("/event/pet_added/pet")).isEqualTo(seen.get("created"));
        assertThat(seen.get("cleared").propertyNames()).contains("name").doesNotContain("description");
        assertThat(seen.at("/order/total").stringValue()).isEqualTo("75.50");
        assertThat(seen.at("/order/delivery/courier/zip").stringValue()).isEqualTo("12345");
        assertThat(seen.findValuesAsString("status"))
                .containsExactly("UNAUTHENTICATED", "INVALID_ARGUMENT", "NOT_FOUND");
        assertThat(seen.at("/invalid/message").asString()).startsWith("Invalid input: name ");
    }
}
