package dev.nexus.core.types;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.nexus.WireName;
import dev.nexus.core.wiring.WiringProblems;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationFeature;

class GenericsTests {

    private final Model model = new Model();

    record Pet(String name) {}

    record Box<T>(T content) {}

    record Pair<A, B extends @Nullable Object>(A first, B second) {}

    @Test
    void typeArgumentsJoinTheName() {
        assertThat(model.writtenAs(Model.generic(Box.class, Pet.class), new Box<>(new Pet("Rex"))))
                .isEqualTo("BoxOfPet{content: Pet{name: STRING}}");
        assertThat(model.readAs(Model.generic(Box.class, Pet.class))).isEqualTo("BoxOfPet{content: Pet{name: STRING}}");
    }

    record Shelf(Box<List<Pet>> many, Box<int[]> numbers, Box<?> unknown, Pair<String, Long> pair) {}

    @Test
    void nestedArgumentsAndNullableBoundsAreFollowed() {
        Shelf shelf = new Shelf(
                new Box<>(List.of(new Pet("Rex"))),
                new Box<>(new int[] {1}),
                new Box<>(new Pet("Tom")),
                new Pair<>("a", null));
        assertThat(model.written(shelf))
                .isEqualTo(
                        "Shelf{many: BoxOfListOfPet{content: [Pet{name: STRING}]}, numbers: BoxOfArrayOfInt{content: [INT]},"
                                + " pair: PairOfStringAndLong{first: STRING, second: LONG|null}, unknown: BoxOfObject{content: JSON}}");
    }

    abstract static class Entity<I, S extends Entity<I, S>> {
        public I id;
        public @Nullable S parent;
    }

    static class Category extends Entity<UUID, Category> {
        public String title;
    }

    @Test
    void inheritedPropertiesHaveTheirVariablesResolved() {
        Category category = new Category();
        category.id = new UUID(1, 2);
        category.title = "Toys";
        assertThat(model.written(category)).isEqualTo("Category{id: UUID, parent: Category|null, title: STRING}");
        assertThat(model.readAs(Category.class)).isEqualTo("Category{id: UUID, parent?: Category|null, title: STRING}");
    }

    @WireName("Page")
    record ListPage<T>(List<? extends T> items) {}

    @Test
    void wireNameReplacesTheClassName() {
        assertThat(model.writtenAs(Model.generic(ListPage.class, Pet.class), new ListPage<>(List.of(new Pet("Rex")))))
                .isEqualTo("PageOfPet{items: [Pet{name: STRING}]}");
    }

    interface Named {
        String getName();
    }

    @Test
    void interfaceWithGettersIsAnOutput() {
        assertThat(model.writtenAs(Named.class)).isEqualTo("Named{name: STRING}");
    }

    static class Repository<T, C extends Comparable<C>> {
        public Map<String, Box<T>[]> stored;
        public C key;
    }

    static class PetRepository<C extends Comparable<C>> extends Repository<Pet, C> {}

    @Test
    void springsResolvedTypesBecomeJacksons() throws NoSuchFieldException {
        TypeDescriber describer = new TypeDescriber(model.mapper(), new WiringProblems());
        JavaType stored =
                describer.javaType(ResolvableType.forField(Repository.class.getField("stored"), PetRepository.class));
        JavaType key =
                describer.javaType(ResolvableType.forField(Repository.class.getField("key"), PetRepository.class));
        assertThat(model.readAs(stored)).isEqualTo("{*: [BoxOfPet{content: Pet{name: STRING}}]}");
        assertThat(key.getRawClass()).isEqualTo(Comparable.class);
    }

    static class Tags extends ArrayList<String> {}

    @SuppressWarnings("ArrayRecordComponent")
    record Holdings(
            Set<Pet> set,
            Iterable<Long> iterable,
            Pet[] array,
            List<List<@Nullable UUID>> grid,
            Map<DayOfWeek, List<Pet>> map,
            Tags tags) {}

    @Test
    void collectionsAreListsAndMapsHaveStringKeys() {
        Pet pet = new Pet("Rex");
        String shape =
                "Holdings{array: [Pet{name: STRING}], grid: [[UUID|null]], iterable: [LONG], map: {*: [Pet]}, set: [Pet], tags: [STRING]}";
        assertThat(model.written(new Holdings(
                        Set.of(pet),
                        Set.of(1L),
                        new Pet[] {pet},
                        List.of(Arrays.asList(null, new UUID(1, 2))),
                        Map.of(DayOfWeek.MONDAY, List.of(pet)),
                        new Tags())))
                .isEqualTo(shape);
        assertThat(model.readAs(Holdings.class)).isEqualTo(shape);
    }

    record Single(
            @JsonFormat(with = JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED)
            List<String> tags) {}

    @Test
    void listThatMayLoseItsBracketsIsJson() {
        assertThat(model.written(new Single(List.of("a")), new Single(List.of())))
                .isEqualTo("Single{tags: JSON}");
        assertThat(new Model(json -> json.enable(SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED))
                        .writtenAs(Model.generic(List.class, Pet.class), List.of(new Pet("Rex"))))
                .isEqualTo("JSON");
    }
}
