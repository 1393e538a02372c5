package dev.nexus.core.types;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class UnwrappingTests {

    private final Model model = new Model();

    record Place(String city, @Nullable String zip) {}

    record Stop(@JsonUnwrapped(prefix = "at_") Place place) {}

    record Trip(
            @JsonUnwrapped(prefix = "from_") Stop from,
            @JsonUnwrapped @Nullable Place to) {}

    @Test
    void unwrappedPropertiesJoinTheirHolder() {
        Place oslo = new Place("Oslo", null);
        assertThat(model.written(new Trip(new Stop(oslo), oslo), new Trip(new Stop(oslo), null)))
                .isEqualTo("Trip{at_city: STRING, at_zip: STRING|null, city?: STRING, zip?: STRING|null}");
        assertThat(model.read(Trip.class, "{\"from_at_city\":\"Oslo\",\"city\":\"Rome\"}"))
                .isEqualTo("Trip{city: STRING, from_at_city: STRING, from_at_zip?: STRING|null, zip?: STRING|null}");
        Property city = model.object(model.input(Trip.class)).property("from_at_city");
        assertThat(city.javaPath()).containsExactly("from", "place", "city");
        assertThat(city.accessor().get(model.mapper().readValue("{\"from_at_city\":\"Oslo\"}", Trip.class)))
                .isEqualTo("Oslo");
    }

    static class Inner {
        public int id;
    }

    static class Middle {
        @JsonUnwrapped(prefix = "b_")
        public Inner inner = new Inner();
    }

    record Outer(@JsonUnwrapped(prefix = "a_") Middle middle) {}

    @Test
    void prefixesAddUpAroundAClassThatIsNotFinal() {
        assertThat(model.written(new Outer(new Middle()))).isEqualTo("Outer{a_b_id: INT}");
    }

    record Flat(
            @JsonUnwrapped Optional<Place> place,
            @JsonUnwrapped Map<String, Integer> counts) {}

    @Test
    void unwrappingReachesThroughOptionalButNotIntoAMap() {
        assertThat(model.written(
                        new Flat(Optional.of(new Place("Oslo", "1")), Map.of("a", 1)),
                        new Flat(Optional.empty(), Map.of())))
                .isEqualTo("Flat{city?: STRING, counts: {*: INT}, zip?: STRING|null}");
        assertThat(model.readAs(Flat.class)).contains("city: STRING");
    }
}
