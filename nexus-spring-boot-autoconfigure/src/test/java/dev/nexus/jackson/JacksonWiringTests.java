package dev.nexus.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import dev.nexus.Arg;
import dev.nexus.AsField;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogReader;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.WireType;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.graphql.internal.GraphQlSchema;
import dev.nexus.jackson.Payroll.Account;
import dev.nexus.jackson.Payroll.Desk;
import dev.nexus.jackson.Payroll.Open;
import dev.nexus.jackson.Payroll.Staff;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.std.ToStringSerializer;

class JacksonWiringTests {

    private static final JsonMapper INCLUSIVE =
            JsonMapper.builder().enable(MapperFeature.DEFAULT_VIEW_INCLUSION).build();

    @Test
    void viewFollowsTheMappersDefaultInclusionAndItsSupertypes() {
        Catalog strict = read(JsonMapper.shared(), Viewed.class);
        assertThat(names(strict, "AccountAsOpen", Direction.OUTPUT)).containsExactly("name", "desk", "former");
        assertThat(names(strict, "AccountAsStaff", Direction.OUTPUT))
                .containsExactly("salary", "name", "desk", "former");
        Catalog inclusive = read(INCLUSIVE, Viewed.class);
        for (Direction direction : Direction.values()) {
            assertThat(names(inclusive, "AccountAsOpen", direction))
                    .containsExactly("name", "desk", "former", "unmarked");
            assertThat(names(strict, "SeatAsOpen", direction)).containsExactly("room");
        }
        assertThat(object(strict, "SeatAsOpen", Direction.OUTPUT).open()).isFalse();
    }

    @Test
    void mappersDefaultViewHidesPropertiesUnderTheUsualName() {
        Catalog catalog = read(JsonMapper.builder().defaultView(Open.class).build(), Viewed.class);
        assertThat(names(catalog, "Account", Direction.OUTPUT)).containsExactly("name", "desk", "former");
    }

    @Test
    void computedFieldIsInAViewAsAPropertyWouldBe() {
        assertThat(sdl(JsonMapper.shared(), "AccountAsOpen")).doesNotContain("bonus", "initial", "boss");
        assertThat(sdl(JsonMapper.shared(), "AccountAsStaff")).contains("bonus").doesNotContain("initial", "boss");
        assertThat(sdl(INCLUSIVE, "AccountAsOpen")).contains("initial").doesNotContain("bonus", "boss");
        assertThat(sdl(JsonMapper.shared(), "Account")).contains("bonus", "initial", "boss");
    }

    @Test
    void annotationsThatWouldHaveNoEffectAreRefused() {
        assertRefused(
                List.of(Ineffective.class),
                "@JsonProperty has no effect on a handler's parameter",
                "Name the argument with @Arg",
                "@JsonAlias has no effect on a handler's parameter",
                "@JsonDeserialize has no effect on a handler's parameter",
                "@JsonSerialize has no effect on a handler's method",
                "@JsonRawValue has no effect on a handler's method",
                "@JsonFilter has no effect on a handler's method",
                "no effect on the parameter 'desk'",
                "Correct its @JsonFormat");
    }

    @Test
    void viewsThatCannotBeHonouredAreRefused() {
        assertRefused(
                List.of(Unhonoured.class, ViewOnClass.class),
                "must name exactly one view",
                "The property 'id' is outside the view",
                "its type id 'kind' is outside the view",
                "Give one of the views another name",
                "this field is in none of those views",
                "@JsonView hides nothing on a handler's class");
    }

    @Test
    void flattenedTypesMayShareAName() {
        Catalog catalog = read(JsonMapper.shared(), Orders.class, Pets.class);
        assertThat(catalog.operations())
                .map(operation -> operation.signature().arguments().get(0).name())
                .containsExactly("amount", "name");
    }

    @Test
    void sharedNameIsAClashOnceCallersSeeIt() {
        for (Class<?> showing : List.of(AsResult.class, AsArgument.class, AsElement.class)) {
            assertRefused(List.of(Orders.class, Pets.class, showing), "would both be named 'Input'");
            assertRefused(List.of(showing, Orders.class), "would both be named 'Input'");
        }
    }

    @Test
    void enumThatTakesAnyNumberIsExactOnlyAsAResult() {
        var operation = read(JsonMapper.shared(), Lenient.class).operations().get(0);
        assertThat(operation.signature().arguments().get(0).use().numbers()).isEmpty();
        assertThat(operation.result().value().use().numbers())
                .containsExactly(new BigDecimal("0.5"), new BigDecimal("1.5"));
    }

    private static void assertRefused(List<Class<?>> beans, String... messages) {
        assertThatThrownBy(() -> read(JsonMapper.shared(), beans.toArray(Class<?>[]::new)))
                .isInstanceOfSatisfying(
                        WiringException.class,
                        refusal -> assertThat(refusal.problems().toString()).contains(messages));
    }

    private static String sdl(JsonMapper mapper, String type) {
        String schema = GraphQlSchema.allOf(read(mapper, Viewed.class)).get(0).toSdl();
        int start = schema.indexOf("type " + type + " {");
        return schema.substring(start, schema.indexOf('}', start));
    }

    private static List<String> names(Catalog catalog, String type, Direction direction) {
        return object(catalog, type, direction).properties().stream()
                .map(Property::name)
                .toList();
    }

    private static NamedType.ObjectType object(Catalog catalog, String type, Direction direction) {
        return (NamedType.ObjectType) catalog.types().resolve(new WireType.Ref(type, direction));
    }

    private static Catalog read(JsonMapper mapper, Class<?>... beans) {
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
        Stream.of(beans).forEach(bean -> factory.registerBeanDefinition(bean.getName(), new RootBeanDefinition(bean)));
        return new CatalogReader(mapper, List.of(), List.of(GraphQlSchema::check)).read(factory);
    }

    public static class Seat {

        @JsonView(Open.class)
        @JsonUnwrapped
        public Desk desk;

        @JsonView(Staff.class)
        @JsonUnwrapped(prefix = "spare_")
        public Desk spare;

        @JsonAnyGetter
        public Map<String, String> extras() {
            return Map.of();
        }
    }

    static class Viewed {

        @AsQuery
        @JsonView(Open.class)
        public Account open(@JsonView(Open.class) Account account) {
            return account;
        }

        @AsQuery
        @JsonView(Staff.class)
        public Account staff() {
            return Payroll.ANN;
        }

        @AsQuery
        public Account whole() {
            return Payroll.ANN;
        }

        @AsRest("POST /seat")
        @JsonView(Open.class)
        public Seat seat(@JsonView(Open.class) Seat seat) {
            return seat;
        }

        @AsField
        @JsonView(Staff.class)
        public int bonus(Account account) {
            return 1;
        }

        @AsField
        public String initial(Account account) {
            return "a";
        }

        @AsField
        public Account boss(Account account) {
            return account;
        }
    }

    static class Ineffective {

        @AsQuery
        public void parameters(
                @JsonProperty("b") String a,
                @JsonAlias("d") String c,
                @JsonDeserialize(as = String.class) CharSequence e,
                @JsonFormat(pattern = "HH:mm") LocalDate day) {}

        @AsQuery
        @JsonSerialize(using = ToStringSerializer.class)
        public long serialized() {
            return 1;
        }

        @AsQuery
        @JsonRawValue
        public String raw() {
            return "{}";
        }

        @AsQuery
        @JsonFilter("some")
        public Account filtered() {
            return Payroll.ANN;
        }

        @AsField
        public int floor(@JsonView(Open.class) Desk desk) {
            return 1;
        }
    }

    static class Unhonoured {

        record Demanding(
                @JsonProperty(required = true) @JsonView(Staff.class)
                String id) {}

        @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.EXISTING_PROPERTY, property = "kind")
        sealed interface Payment {}

        record Card(String kind) implements Payment {}

        interface Other {
            interface Open {}
        }

        @AsQuery
        @JsonView({Open.class, Staff.class})
        public Desk two() {
            return Payroll.ANN.desk();
        }

        @AsQuery
        @JsonView(Open.class)
        public Payment pay(@JsonView(Open.class) Demanding demanding) {
            return new Card("Card");
        }

        @AsQuery
        @JsonView(Open.class)
        public Account open() {
            return Payroll.ANN;
        }

        @AsQuery
        @JsonView(Other.Open.class)
        public Account other() {
            return Payroll.ANN;
        }

        @AsField
        public int bonus(Account account) {
            return 1;
        }
    }

    @JsonView(Open.class)
    static class ViewOnClass {

        @AsQuery
        public String name() {
            return "ann";
        }
    }

    static class Orders {

        record Input(int amount) {}

        @AsMutation
        public void order(Orders.Input input) {}
    }

    static class Pets {

        record Input(String name) {}

        @AsMutation
        public void adopt(Pets.Input input) {}
    }

    static class AsResult {

        @AsQuery
        public Pets.Input draft() {
            return new Pets.Input("rex");
        }
    }

    static class AsArgument {

        @AsMutation
        public void rename(@Arg Pets.Input pet) {}
    }

    static class AsElement {

        @AsMutation
        public void adoptAll(List<Pets.Input> pets) {}
    }

    static class Lenient {

        enum Dose {
            HALF,
            MORE;

            @JsonValue
            double amount() {
                return this == HALF ? 0.5 : 1.5;
            }

            @JsonCreator
            static Dose of(double amount) {
                return amount < 1 ? HALF : MORE;
            }
        }

        @AsQuery
        public Dose dose(Dose dose) {
            return dose;
        }
    }
}
