package dev.nexus.grpc;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nexus.Arg;
import dev.nexus.AsGrpc;
import dev.nexus.Call;
import dev.nexus.Describe;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.Omittable;
import dev.nexus.ProtoField;
import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.context.annotation.Bean;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Handlers that give back what they take, with every kind of type. */
@NexusModule("city-museum")
@Describe("Shows things\nand gives them back */")
@NullUnmarked
class Museum {

    enum Era {
        ANCIENT,
        @ProtoField(7)
        @JsonProperty("middle ages")
        MIDDLE_AGES,
        @Deprecated
        MODERN
    }

    enum Mood {
        CALM,
        UNSPECIFIED
    }

    record Scalars(
            String text,
            boolean flag,
            int small,
            long large,
            double ratio,
            Float rough,
            BigInteger huge,
            BigDecimal exact,
            UUID id,
            ByteBuffer bytes,
            Instant at,
            Duration length,
            LocalDate day,
            Era era,
            @JsonProperty("größe") Integer size,
            String oldURLName) {}

    record Containers(
            List<Long> numbers,
            Set<Era> eras,
            List<List<String>> grid,
            Map<String, Room> rooms,
            Map<Long, List<Instant>> visits,
            Map<String, Exhibit> exhibits,
            Map<String, Object> notes,
            ObjectNode settings,
            JsonNode anything) {}

    record Room(
            @Size(max = 5) String doorSign,
            @JsonIgnore String secret,
            @Valid Room next) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
    sealed interface Exhibit {}

    @ProtoField(2)
    record OilPainting(@Size(max = 5) String paintedBy) implements Exhibit {}

    @ProtoField(1)
    record Statue(int height) implements Exhibit {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    sealed interface Ticket {}

    @ProtoField(1)
    record DayTicket(@Min(1) int adultCount) implements Ticket {}

    record Tour(
            List<Exhibit> mainStops,
            Ticket ticket,
            Map<String, Room> byFloor,
            List<List<@Size(max = 1) String>> grid,
            @JsonUnwrapped(prefix = "first_") Sign sign) {}

    record Sign(String title, String subtitle) {}

    static class Guide {

        @ProtoField(3)
        public String name;

        private int languages = 1;

        @ProtoField(1)
        public int getLanguages() {
            return languages;
        }

        public void setLanguages(int languages) {
            this.languages = languages;
        }

        @ProtoField(2)
        @Deprecated
        public String getBadge() {
            return name + "/" + languages;
        }
    }

    static class Loop {

        @ProtoField(1)
        public Loop next = this;
    }

    @AsGrpc
    @Describe("Gives the scalars back")
    public Scalars scalars(Scalars scalars) {
        return scalars;
    }

    @AsGrpc
    public Containers containers(Containers containers) {
        return containers;
    }

    @AsGrpc
    public Tour tour(@Arg Tour tour) {
        return tour;
    }

    @AsGrpc
    public Guide hire(@Arg Guide guide) {
        return guide;
    }

    @AsGrpc
    public String relabel(
            Call call,
            @NotNull UUID id,
            @ProtoField(2) Omittable<List<String>> tags,
            Omittable<Integer> floor,
            @NotNull Mood mood,
            @Arg(defaultValue = "a") List<String> shelves) {
        return (tags.isOmitted() ? "omitted" : tags.value()) + "|" + (floor.isOmitted() ? "omitted" : floor.value())
                + "|" + mood + "|" + shelves;
    }

    @AsGrpc
    public JsonNode rawNumbers() {
        return JsonNodeFactory.instance.arrayNode().add(0.1).add(Long.MAX_VALUE);
    }

    @AsGrpc
    public List<String> gaps() {
        return Arrays.asList("a", null);
    }

    @AsGrpc
    public Loop loop() {
        return new Loop();
    }

    @AsGrpc("Shut")
    @Deprecated
    public void close() {}

    record Note(long id, @NotBlank String title, String body, List<String> tags, Map<String, String> labels) {}

    @NexusModule("archive")
    static class Archive {

        @Bean
        @AsCrud(rest = false, grpc = true)
        Store<Note, Long> notes() {
            return Store.inMemory(Note.class);
        }

        @AsGrpc
        public void deleteNote(long id) {
            throw NexusException.forbidden("Notes are kept");
        }
    }
}
