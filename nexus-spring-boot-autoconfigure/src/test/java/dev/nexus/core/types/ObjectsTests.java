package dev.nexus.core.types;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.nexus.Describe;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonDeserialize;

class ObjectsTests {

    private final Model model = new Model();

    record Pet(String name, int age) {}

    @Test
    void recordIsItsComponents() {
        assertThat(model.written(new Pet("Rex", 3))).isEqualTo("Pet{age: INT, name: STRING}");
        assertThat(model.read(Pet.class, "{\"name\":\"Rex\",\"age\":3}")).isEqualTo("Pet{age: INT, name: STRING}");
    }

    record Ping() {}

    @Test
    void emptyRecordIsAnEmptyObject() {
        assertThat(model.written(new Ping())).isEqualTo("Ping{}");
        assertThat(model.read(Ping.class, "{}")).isEqualTo("Ping{}");
    }

    static class Owner {
        public long id;
        private boolean active;
        private @Nullable String secret;

        public boolean isActive() {
            return active;
        }

        public void setActive(boolean active) {
            this.active = active;
        }

        public String getLabel() {
            return "owner " + id;
        }

        public void setPin(String pin) {
            secret = pin;
        }
    }

    @Test
    void beanIsWrittenByGettersAndReadBySetters() {
        assertThat(model.written(new Owner())).isEqualTo("Owner{active: BOOLEAN, id: LONG, label: STRING}");
        assertThat(model.readAs(Owner.class)).isEqualTo("Owner{active: BOOLEAN, id: LONG, pin: STRING}");
    }

    record Renamed(
            @JsonProperty("e-mail") @JsonAlias({"mail", "address"})
            String email,

            @Nullable String firstName) {}

    @Test
    void renamesAndNamingStrategyGiveTheWireName() {
        Model snake = new Model(json -> json.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));
        assertThat(snake.written(new Renamed("a", null))).isEqualTo("Renamed{e-mail: STRING, first_name: STRING|null}");
        assertThat(snake.readAs(Renamed.class)).isEqualTo("Renamed{e-mail: STRING, first_name?: STRING|null}");
        assertThat(snake.object(snake.input(Renamed.class)).properties())
                .extracting(Property::javaPath)
                .containsExactly(List.of("email"), List.of("firstName"));
    }

    @Test
    void aliasesAreForInputOnly() {
        assertThat(model.object(model.input(Renamed.class)).property("e-mail").aliases())
                .containsExactly("mail", "address");
        assertThat(model.object(model.output(Renamed.class).use())
                        .property("e-mail")
                        .aliases())
                .isEmpty();
    }

    @JsonIgnoreProperties(value = "created", allowGetters = true)
    record Account(
            @JsonProperty(access = JsonProperty.Access.READ_ONLY)
            String id,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
            String password,

            @JsonIgnore String hash,
            String created,
            String name) {}

    @JsonIgnoreProperties("cache")
    static class AccountBean {
        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        public String id = "1";

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        public String password;

        @JsonIgnore
        public Thread worker;

        public String cache;
    }

    @Test
    void ignoredReadOnlyAndWriteOnlyPropertiesFollowTheirDirection() {
        assertThat(model.written(new Account("1", "p", "h", "c", "n")))
                .isEqualTo("Account{created: STRING, id: STRING, name: STRING}");
        assertThat(model.readAs(Account.class)).isEqualTo("Account{name: STRING, password: STRING}");
        assertThat(model.written(new AccountBean())).isEqualTo("AccountBean{id: STRING}");
        assertThat(model.readAs(AccountBean.class)).isEqualTo("AccountBean{password: STRING}");
    }

    record Kennel(
            Pet whole,
            @JsonIgnoreProperties("age") List<Pet> brief,
            @JsonIncludeProperties("age") Pet aged) {}

    @Test
    void propertiesIgnoredAtOnePlaceMakeASecondType() {
        Pet pet = new Pet("Rex", 3);
        String shape =
                "Kennel{aged: PetWithoutName{age: INT}, brief: [PetWithoutAge{name: STRING}], whole: Pet{age: INT, name: STRING}}";
        assertThat(model.written(new Kennel(pet, List.of(pet), pet))).isEqualTo(shape);
        assertThat(model.readAs(Kennel.class)).isEqualTo(shape);
    }

    static class Extensible {
        public int id;

        @JsonAnyGetter
        @JsonAnySetter
        final Map<String, Object> rest = new HashMap<>(Map.of("extra", 1));
    }

    @Test
    void anyGetterAndSetterLeaveTheObjectOpen() {
        assertThat(model.written(new Extensible())).isEqualTo("Extensible{id: INT, ...}");
        assertThat(model.read(Extensible.class, "{\"id\":1,\"x\":2}")).isEqualTo("Extensible{id: INT, ...}");
    }

    abstract static class PetMixIn {
        @JsonProperty("title")
        abstract String name();

        @JsonIgnore
        abstract int age();
    }

    @Test
    void mixInsCount() {
        Model mixed = new Model(json -> json.addMixIn(Pet.class, PetMixIn.class));
        assertThat(mixed.written(new Pet("Rex", 3))).isEqualTo("Pet{title: STRING}");
        assertThat(mixed.readAs(Pet.class)).isEqualTo("Pet{title: STRING}");
    }

    @JsonDeserialize(builder = Parcel.Builder.class)
    static final class Parcel {
        public final String label;
        public final int weight;
        public final @Nullable String note;

        private Parcel(Builder builder) {
            label = builder.label;
            weight = builder.weight;
            note = builder.note;
        }

        static final class Builder {
            private String label;
            private int weight = 1;
            private @Nullable String note;

            Builder withLabel(String label) {
                this.label = label;
                return this;
            }

            Builder withWeight(int weight) {
                this.weight = weight;
                return this;
            }

            Builder withNote(@Nullable String note) {
                this.note = note;
                return this;
            }

            Parcel build() {
                return new Parcel(this);
            }
        }
    }

    @Test
    void builderGivesTheInputAndItsDefaults() {
        assertThat(model.read(Parcel.class, "{\"label\":\"a\"}"))
                .isEqualTo("Parcel{label: STRING, note?: STRING|null, weight?: INT}");
    }

    static final class Price {
        public final long cents;

        @JsonCreator
        Price(@JsonProperty("euros") int euros, @JacksonInject("clock") Clock clock) {
            cents = euros * 100L;
        }
    }

    @Test
    void creatorGivesTheInputWithoutWhatIsInjected() {
        assertThat(model.readAs(Price.class)).isEqualTo("Price{euros: INT}");
    }

    record Node(String name, List<Node> children, @Nullable Node next) {}

    @Test
    void recursionEndsAtTheName() {
        Node leaf = new Node("leaf", List.of(), null);
        assertThat(model.written(new Node("root", List.of(leaf), leaf)))
                .isEqualTo("Node{children: [Node], name: STRING, next: Node|null}");
        assertThat(model.readAs(Node.class)).isEqualTo("Node{children: [Node], name: STRING, next?: Node|null}");
    }

    @Describe("A toy.")
    record Toy(
            @Describe("Its name.") String name,
            @JsonPropertyDescription("In grams.") int weight,
            String code) {
        @Deprecated(since = "2")
        @Override
        public String code() {
            return code;
        }
    }

    @Test
    void descriptionsAndDeprecationAreKept() {
        for (TypeUse use : List.of(model.output(Toy.class).use(), model.input(Toy.class))) {
            assertThat(model.object(use).documentation().description()).isEqualTo("A toy.");
            assertThat(model.object(use).properties())
                    .extracting(Property::documentation)
                    .containsExactly(
                            new Documentation("Its name.", null),
                            new Documentation("In grams.", null),
                            new Documentation(null, "Deprecated since 2"));
        }
    }
}
