package dev.nexus.grpc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nexus.Arg;
import dev.nexus.AsGrpc;
import dev.nexus.ProtoField;
import dev.nexus.WireName;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.grpc.internal.FilePlanner;
import dev.nexus.grpc.internal.ProtoText;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import io.grpc.BindableService;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.http.ResponseEntity;

@NullUnmarked
class GrpcWiringTests {

    private final ReactiveWebApplicationContextRunner runner = new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusServerAutoConfiguration.class,
                    NexusGrpcAutoConfiguration.class));

    @Test
    void applicationWithNoGrpcHandlerGetsNoServiceAndSoNoPort() {
        runner.run(context -> assertThat(context).doesNotHaveBean(BindableService.class));
    }

    @Test
    void bootsSwitchTurnsItOff() {
        runner.withBean(First.class).run(context -> assertThat(context).hasSingleBean(BindableService.class));
        runner.withBean(First.class)
                .withPropertyValues("spring.grpc.server.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(BindableService.class));
    }

    @Test
    void withoutTheStarterNothingLoadsAndAHandlerNamesIt() {
        var without = runner.withClassLoader(
                new FilteredClassLoader("io.grpc", "com.google", "org.springframework.boot.grpc"));

        without.run(context -> assertThat(context.getBeanDefinitionNames())
                .filteredOn(name -> name.startsWith("nexusGrpc"))
                .containsExactly("nexusGrpcCheck"));
        without.withBean(First.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll("First.find(String)", "spring-boot-starter-grpc-server"));
    }

    @Test
    void methodsOfOneNameGetMessagesOfTheirOwn() {
        runner.withBean(First.class)
                .withBean(Second.class)
                .run(
                        context -> assertThat(ProtoText.of(FilePlanner.filesOf(context.getBean(Catalog.class))
                                        .get(0)))
                                .contains(
                                        "package app.v1;",
                                        "rpc Find(FirstFindRequest) returns (FirstFindResponse);",
                                        "rpc Find(SecondFindRequest) returns (SecondFindResponse);",
                                        "message SecondFindRequest {\n  optional string code = 1;\n  optional string title = 2;\n  int32 copies = 3;\n}"));
    }

    @Test
    void whatProtobufCannotCarryIsReportedAtOnce() {
        runner.withBean(Wrong.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll(
                                "$Unpinned.name: It needs a protobuf number",
                                "$Circle: It needs a protobuf number",
                                "$Open: Protobuf cannot carry it, since it has properties that are not declared",
                                "$Odd.gaps: Protobuf cannot carry it, since a repeated field has no null elements",
                                "$Odd.shapes: Inside a map, the subtypes of Shape cannot be told apart",
                                "parameter b: It has the protobuf number 1, and so has",
                                "parameter c: Protobuf does not allow the number 19000",
                                "app.v1.Odd: Two of its members would be named 'user_id'",
                                "Protobuf cannot spell 'Not a name'",
                                "the gRPC package app.v1: Two of its members would be named 'Wrong'",
                                "It has the gRPC method app.v1.Wrong/Open, and so has",
                                "Only REST can send a ResponseEntity"));
    }

    static class First {

        @AsGrpc
        public String find(String code) {
            return code;
        }
    }

    record Book(String title, String code) {}

    static class Second {

        @AsGrpc
        public int find(String code, Book book, @Arg(value = "X-Shelf", in = Arg.In.HEADER) String shelf, int copies) {
            return copies;
        }
    }

    static class Unpinned {
        public String name;
    }

    static class Open {

        @JsonAnyGetter
        public Map<String, Object> more() {
            return Map.of();
        }
    }

    sealed interface Shape {}

    record Circle(int radius) implements Shape {}

    record Odd(
            List<@Nullable String> gaps,
            Map<String, Shape> shapes,
            int userId,
            @JsonProperty("user_id") int other) {}

    @WireName("Wrong")
    record Namesake(Unpinned unpinned, Odd odd) {}

    static class Wrong {

        @AsGrpc("not a name")
        public Namesake pins(@ProtoField(1) int a, @ProtoField(1) int b, @ProtoField(19_000) int c) {
            return new Namesake(new Unpinned(), null);
        }

        @AsGrpc
        public Open open() {
            return new Open();
        }

        @AsGrpc("Open")
        public ResponseEntity<String> entity() {
            return ResponseEntity.ok("");
        }
    }
}
