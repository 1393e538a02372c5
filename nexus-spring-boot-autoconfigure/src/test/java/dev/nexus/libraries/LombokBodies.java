package dev.nexus.libraries;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nexus.AsGrpc;
import dev.nexus.AsMutation;
import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import dev.nexus.ProtoField;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.NonNull;
import lombok.RequiredArgsConstructor;
import lombok.Setter;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;
import lombok.extern.jackson.Jacksonized;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

/** Classes as people write them with Lombok. A controller and a handler give each back as they read it. */
final class LombokBodies {

    private LombokBodies() {}

    @Data
    public static class Plain {
        private String name;
        private int count;
        private long id;
        private List<String> tags = new ArrayList<>(List.of("x"));
    }

    @Data
    public static class Flags {
        private boolean isActive;
        private Boolean isPublic;
        private boolean shown;
    }

    @Data
    public static class Terms {
        @AssertTrue
        private boolean isAccepted;

        @NotNull
        private Boolean isAdult;

        @Min(1)
        private int seats;

        @Min(0)
        private int pets;
    }

    @Data
    public static class Axes {
        @NotBlank
        private String xAxis;
    }

    @Data
    @Builder
    @NoArgsConstructor
    @AllArgsConstructor
    public static class BothConstructors {
        @NotBlank
        private String name;

        @Builder.Default
        private int size = 20;

        @Builder.Default
        private List<String> tags = new ArrayList<>(List.of("x"));

        private int count;
    }

    @Data
    @NoArgsConstructor
    @AllArgsConstructor
    public static class Initialised {
        @NonNull
        private String name;

        @NotNull
        private String role = "user";

        private boolean isActive;
    }

    @Value
    public static class Immutable {
        @NonNull
        String name;

        String note;
        boolean isActive;
    }

    @Value
    @Builder
    @AllArgsConstructor
    public static class OpenConstructor {
        String name;

        @Builder.Default
        int size = 20;
    }

    @Getter
    @Setter
    @RequiredArgsConstructor
    public static class Required {
        private final String name;

        @NonNull
        private String role;

        private int count;
    }

    @Getter
    @Setter
    public static class GuardedSetter {
        @NonNull
        private String name;
    }

    @Value
    @Builder
    @Jacksonized
    public static class Task {
        String name;

        @Builder.Default
        int retries = 3;

        @Builder.Default
        @NotNull
        String queue = "main";

        @NonNull
        String owner;

        int count;
    }

    @Value
    @Builder(setterPrefix = "with")
    @Jacksonized
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public static class Snake {
        @NotBlank
        String firstName;

        @AssertTrue
        boolean isAccepted;

        @Builder.Default
        @Min(1)
        int pageSize = 20;
    }

    @Value
    @Builder
    @Jacksonized
    @NullMarked
    public static class Order {
        @Singular
        @Size(max = 2)
        List<String> items;

        @Singular(ignoreNullCollections = true)
        @Nullable
        Set<String> notes;
    }

    @Getter
    @SuperBuilder(toBuilder = true)
    public abstract static class Animal {
        @NonNull
        private final String name;

        @Builder.Default
        private final int legs = 4;
    }

    @Getter
    @SuperBuilder(toBuilder = true)
    @Jacksonized
    public static class Dog extends Animal {
        @NotBlank
        private final String breed;

        private final boolean isGood;
    }

    @Data
    @Accessors(chain = true)
    public static class Chained {
        @NotBlank
        private String name;

        private int count = 2;
    }

    @Data
    @Accessors(prefix = "m")
    public static class Prefixed {
        @NotBlank
        private String mName;

        @Max(5)
        private int mCount = 2;
    }

    @Data
    @Accessors(fluent = true)
    public static class Fluent {
        @JsonProperty
        @NotBlank
        private String name;

        @JsonProperty
        private int count;
    }

    @Data
    public static class Switch {
        @ProtoField(1)
        @AssertTrue
        private boolean isOn;
    }

    @RestController
    static class Controller {

        @PostMapping("/controller/Plain")
        Plain plain(@Valid @RequestBody Plain body) {
            return body;
        }

        @PostMapping("/controller/Flags")
        Flags flags(@Valid @RequestBody Flags body) {
            return body;
        }

        @PostMapping("/controller/Terms")
        Terms terms(@Valid @RequestBody Terms body) {
            return body;
        }

        @PostMapping("/controller/Axes")
        Axes axes(@Valid @RequestBody Axes body) {
            return body;
        }

        @PostMapping("/controller/BothConstructors")
        BothConstructors bothConstructors(@Valid @RequestBody BothConstructors body) {
            return body;
        }

        @PostMapping("/controller/Initialised")
        Initialised initialised(@Valid @RequestBody Initialised body) {
            return body;
        }

        @PostMapping("/controller/Immutable")
        Immutable immutable(@Valid @RequestBody Immutable body) {
            return body;
        }

        @PostMapping("/controller/OpenConstructor")
        OpenConstructor openConstructor(@Valid @RequestBody OpenConstructor body) {
            return body;
        }

        @PostMapping("/controller/Required")
        Required required(@Valid @RequestBody Required body) {
            return body;
        }

        @PostMapping("/controller/GuardedSetter")
        GuardedSetter guardedSetter(@Valid @RequestBody GuardedSetter body) {
            return body;
        }

        @PostMapping("/controller/Task")
        Task task(@Valid @RequestBody Task body) {
            return body;
        }

        @PostMapping("/controller/Snake")
        Snake snake(@Valid @RequestBody Snake body) {
            return body;
        }

        @PostMapping("/controller/Order")
        Order order(@Valid @RequestBody Order body) {
            return body;
        }

        @PostMapping("/controller/Dog")
        Dog dog(@Valid @RequestBody Dog body) {
            return body;
        }

        @PostMapping("/controller/Chained")
        Chained chained(@Valid @RequestBody Chained body) {
            return body;
        }

        @PostMapping("/controller/Prefixed")
        Prefixed prefixed(@Valid @RequestBody Prefixed body) {
            return body;
        }

        @PostMapping("/controller/Fluent")
        Fluent fluent(@Valid @RequestBody Fluent body) {
            return body;
        }
    }

    @NexusModule("bodies")
    static class Handlers {

        @AsGrpc
        public Switch flip(Switch body) {
            return body;
        }

        @AsRest("POST /handler/Plain")
        @AsMutation
        public Plain plain(Plain body) {
            return body;
        }

        @AsRest("POST /handler/Flags")
        @AsMutation
        public Flags flags(Flags body) {
            return body;
        }

        @AsRest("POST /handler/Terms")
        @AsMutation
        public Terms terms(Terms body) {
            return body;
        }

        @AsRest("POST /handler/Axes")
        @AsMutation
        public Axes axes(Axes body) {
            return body;
        }

        @AsRest("POST /handler/BothConstructors")
        @AsMutation
        public BothConstructors bothConstructors(BothConstructors body) {
            return body;
        }

        @AsRest("POST /handler/Initialised")
        @AsMutation
        public Initialised initialised(Initialised body) {
            return body;
        }

        @AsRest("POST /handler/Immutable")
        @AsMutation
        public Immutable immutable(Immutable body) {
            return body;
        }

        @AsRest("POST /handler/OpenConstructor")
        @AsMutation
        public OpenConstructor openConstructor(OpenConstructor body) {
            return body;
        }

        @AsRest("POST /handler/Required")
        @AsMutation
        public Required required(Required body) {
            return body;
        }

        @AsRest("POST /handler/GuardedSetter")
        @AsMutation
        public GuardedSetter guardedSetter(GuardedSetter body) {
            return body;
        }

        @AsRest("POST /handler/Task")
        @AsMutation
        public Task task(Task body) {
            return body;
        }

        @AsRest("POST /handler/Snake")
        @AsMutation
        public Snake snake(Snake body) {
            return body;
        }

        @AsRest("POST /handler/Order")
        @AsMutation
        public Order order(Order body) {
            return body;
        }

        @AsRest("POST /handler/Dog")
        @AsMutation
        public Dog dog(Dog body) {
            return body;
        }

        @AsRest("POST /handler/Chained")
        @AsMutation
        public Chained chained(Chained body) {
            return body;
        }

        @AsRest("POST /handler/Prefixed")
        @AsMutation
        public Prefixed prefixed(Prefixed body) {
            return body;
        }

        @AsRest("POST /handler/Fluent")
        @AsMutation
        public Fluent fluent(Fluent body) {
            return body;
        }
    }
}
