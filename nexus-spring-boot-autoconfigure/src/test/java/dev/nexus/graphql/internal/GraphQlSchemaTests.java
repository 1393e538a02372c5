package dev.nexus.graphql.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.nexus.Arg;
import dev.nexus.AsField;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.Describe;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogReader;
import dev.nexus.core.wiring.WiringException;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.UnExecutableSchemaGenerator;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import tools.jackson.databind.json.JsonMapper;

class GraphQlSchemaTests {

    @ParameterizedTest
    @CsvSource({
        "petName, petName",
        "pet-name, pet_name",
        "a.b c, a_b_c",
        "2fa, _2fa",
        "__v, _v",
        "@type, _x40_type",
        "größe, gr_xF6__xDF_e",
        "'', _"
    })
    void aWireNameIsSpelledByOneRule(String wireName, String name) {
        assertThat(GraphQlNames.field(wireName)).isEqualTo(name);
    }

    @Test
    void keywordsAreNoEnumValues() {
        assertThat(Stream.of("true", "null", "A+", "TRUE").map(GraphQlNames::enumValue))
                .containsExactly("true_", "null_", "A_x2B_", "TRUE");
    }

    @Test
    void aSchemaIsPrintedWithoutCreatingItsBeans() {
        String sdl = GraphQlSchema.allOf(catalog(Shop.class)).get(0).toSdl();

        assertThat(sdl.replaceAll("\\s+", " "))
                .contains(
                        "type Query { \"Finds \\\"pets\\\",\\nor none.\" find(",
                        "size: Size! = x_large",
                        "limit: Int! = 10",
                        "ids: [Long!]! = [1, 2]",
                        "shape: ShapeInput! = {circle",
                        "input FilterInput { text: String @deprecated(",
                        "): [Pet!]! @deprecated(reason",
                        "save(pet: PetInput!, filter: FilterInput): Boolean",
                        "input ShapeInput @oneOf { circle: CircleInput square: SquareInput }",
                        "union Shape = Circle | Square",
                        "type Circle { type: String! radius: Float! }",
                        "\"A pet.\" type Pet { name: String! born: Date tags: JSON! shape: Shape! }",
                        "scalar Long");
        assertThat(UnExecutableSchemaGenerator.makeUnExecutableSchema(new SchemaParser().parse(sdl))
                        .getQueryType()
                        .getField("find")
                        .getDescription())
                .isEqualTo("Finds \"pets\",\nor none.");
    }

    @Test
    void everyClashOfNamesIsReportedWithItsRemedy() {
        assertThatThrownBy(() -> catalog(Clashes.class))
                .isInstanceOf(WiringException.class)
                .hasMessageContainingAll(
                        "'a_b' would be the GraphQL field Twins.a_b, which a property already is. Rename one",
                        "'a-b' and 'a_b' would both be 'a_b' in GraphQL",
                        "'x-y' and 'x.y' would both be 'x_y'",
                        "would both be the GraphQL type 'PetInput'. Give one of them another name with @WireName",
                        "Clashes.name(Pet): 'name' would be the GraphQL field Pet.name",
                        "needs the name 'Subscription' for itself");
    }

    private static Catalog catalog(Class<?> service) {
        DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
        beans.registerBeanDefinition("service", new RootBeanDefinition(service));
        return new CatalogReader(JsonMapper.shared(), List.of(), List.of(GraphQlSchema::check)).read(beans);
    }

    enum Size {
        SMALL,
        @JsonProperty("x-large")
        LARGE
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
    sealed interface Shape {}

    record Circle(double radius) implements Shape {}

    record Square(double side) implements Shape {}

    @NullMarked
    @Describe("A pet.")
    record Pet(String name, @Nullable LocalDate born, Map<String, String> tags, Shape shape) {}

    static class FilterInput {
        @Deprecated
        public @Nullable String text;
    }

    @NullMarked
    static class Shop {

        Shop() {
            throw new IllegalStateException("The database is down");
        }

        @AsQuery
        @SuppressWarnings("InlineMeSuggester")
        @Deprecated(since = "2")
        @Describe("Finds \"pets\",\nor none.")
        List<Pet> find(
                @Arg(defaultValue = "x-large") Size size,
                @Arg(defaultValue = "10") int limit,
                @Arg(defaultValue = "[1, 2]") List<Long> ids,
                @Arg(defaultValue = "{\"type\": \"Circle\", \"radius\": 1.5}") Shape shape) {
            return List.of();
        }

        @AsMutation
        void save(@Arg Pet pet, @Arg @Nullable FilterInput filter) {}
    }

    record Twins(
            @JsonProperty("a-b") int first,
            @JsonProperty("a_b") int second) {}

    enum Alike {
        @JsonProperty("x-y")
        ONE,
        @JsonProperty("x.y")
        OTHER
    }

    record PetInput(int id) {}

    record Subscription(int id) {}

    static class Clashes {

        @AsQuery
        Twins twins(@Arg Twins twins, Alike alike) {
            return twins;
        }

        @AsQuery
        PetInput convert(@Arg Pet pet) {
            return new PetInput(1);
        }

        @AsField
        Subscription name(Pet pet) {
            return new Subscription(1);
        }
    }
}
