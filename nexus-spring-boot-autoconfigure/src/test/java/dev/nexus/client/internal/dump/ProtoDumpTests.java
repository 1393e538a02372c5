package dev.nexus.client.internal.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.nexus.AsGrpc;
import dev.nexus.ProtoField;
import dev.nexus.auth.NexusAuthAutoConfiguration;
import dev.nexus.client.NexusClientAutoConfiguration;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import reactor.core.publisher.Flux;

@NullUnmarked
class ProtoDumpTests {

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private void with(Class<?> handlers, Consumer<ClientDump> test) {
        new ReactiveWebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        JacksonAutoConfiguration.class,
                        NexusCoreAutoConfiguration.class,
                        NexusServerAutoConfiguration.class,
                        NexusAuthAutoConfiguration.class,
                        NexusClientAutoConfiguration.class))
                .withBean(handlers)
                .run(context -> test.accept(new ClientDump(context.getBean(ClientSource.class), folder, null)));
    }

    private void write(ClientDump dump) {
        dump.write(line -> {}, warnings::add);
    }

    private static String verdict(ClientDump dump) {
        return catchThrowableOfType(DumpException.class, () -> dump.check(line -> {}, line -> {}))
                .getMessage();
    }

    @Test
    void checkFailsOnEachNumberThatChangedItsMeaningAndADumpWarns() {
        with(Before.Pets.class, this::write);
        assertThat(warnings).isEmpty();

        with(Reordered.Pets.class, dump -> {
            assertThat(verdict(dump))
                    .contains(
                            "app_v1.proto is out of date",
                            "app.v1.Pet: number 1 was name and is now age",
                            "app.v1.Pet: kind moved from number 3 to 9",
                            "app.v1.Pet: number 4 (toys) was repeated string and is now optional string",
                            "app.v1.Pet: colour (number 6) was removed",
                            "app.v1.GetPetRequest: number 1 (id) was int64 and is now optional string",
                            "app.v1.Size: number 1 was SIZE_SMALL and is now SIZE_TINY",
                            "app.v1.Pets/GetPet: now streams its results",
                            "app.v1.Pets/Feed: was removed")
                    .doesNotContain("No change would break");
            write(dump);
            dump.check(line -> {}, line -> {});
        });
        assertThat(warnings).singleElement().asString().contains("number 1 was name and is now age");
    }

    @Test
    void pinnedAdditionsAndRenamedTypesBreakNothing() {
        with(Before.Pets.class, this::write);

        with(
                Extended.Pets.class,
                dump -> assertThat(verdict(dump)).contains("No change would break existing clients."));
    }

    @Test
    void fileOfAModuleThatIsGoneIsRemovedAndAHandWrittenOneStays() throws IOException {
        with(Before.Pets.class, this::write);
        Path own = Files.writeString(folder.resolve("own.proto"), "syntax = \"proto3\";");

        with(Object.class, dump -> {
            assertThat(verdict(dump))
                    .contains("app_v1.proto is a schema that is gone", "app.v1.Pets/GetPet: was removed");
            write(dump);
        });

        assertThat(folder.resolve("app_v1.proto")).doesNotExist();
        Files.move(own, folder.resolve("app_v1.proto"));
        with(
                Before.Pets.class,
                dump -> assertThatThrownBy(() -> write(dump)).hasMessageContaining("was not written by Nexus"));
    }

    @Test
    void numbersAreComparedWhateverHasHappenedToTheLayout() throws IOException {
        with(Before.Pets.class, this::write);
        Path file = folder.resolve("app_v1.proto");
        String text = Files.readString(file);
        String spread = "\uFEFF" + text.replace(" = ", "\t=\u00a0/* x */").replace("\n", " \r\n");

        with(
                Reordered.Pets.class,
                dump -> assertThatNoException().isThrownBy(() -> {
                    for (Charset charset :
                            List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
                        Files.writeString(file, spread, charset);
                        assertThat(verdict(dump)).contains("number 1 was name and is now age");
                    }
                    Files.writeString(file, text.replace("package", "<<<<<<< HEAD\npackage"));
                    assertThat(verdict(dump))
                            .contains("its numbers cannot be compared, because line 5 has an unexpected '<'");
                    Files.writeString(file, text.substring(0, text.lastIndexOf('}')));
                    assertThat(verdict(dump)).contains("it ends too early");
                }));
    }

    interface Before {

        enum Size {
            SMALL,
            LARGE
        }

        record Pet(
                String name, int age, String kind, List<String> toys, Before.Size size, Map<String, String> colour) {}

        class Pets {

            @AsGrpc
            public Optional<Before.Pet> getPet(long id) {
                return Optional.empty();
            }

            @AsGrpc
            @Deprecated
            public void feed() {}
        }
    }

    interface Reordered {

        enum Size {
            TINY,
            SMALL,
            LARGE
        }

        record Pet(
                int age,
                String name,
                @ProtoField(9) String kind,
                @ProtoField(4) String toys,
                @ProtoField(5) Reordered.Size size) {}

        class Pets {

            @AsGrpc
            public Flux<Reordered.Pet> getPet(String id) {
                return Flux.empty();
            }
        }
    }

    interface Extended {

        enum Build {
            @ProtoField(3)
            TINY,
            SMALL,
            LARGE
        }

        record Animal(
                @ProtoField(7) long id,
                String name,
                int age,
                String kind,
                List<String> toys,
                Build size,
                Map<String, String> colour) {}

        class Pets {

            @AsGrpc
            public Optional<Animal> getPet(long id, String language) {
                return Optional.empty();
            }

            @AsGrpc
            public int feed() {
                return 1;
            }
        }
    }
}
