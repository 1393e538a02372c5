package dev.nexus.core.types;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.nexus.Omittable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;

/** What Jackson writes fits the described type, and walking the value through the description gives the same JSON. */
class WrittenJsonFitsTests {

    private static final List<Model> MODELS = List.of(
            new Model(),
            new Model(json ->
                    including(json, Include.NON_NULL).propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)),
            new Model(json -> including(json, Include.NON_ABSENT)
                    .enable(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS, DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS)),
            new Model(json -> including(json, Include.NON_EMPTY)
                    .enable(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS, DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
                    .disable(DateTimeFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS)
                    .enable(EnumFeature.WRITE_ENUMS_USING_INDEX)),
            new Model(json -> including(json, Include.NON_DEFAULT)
                    .enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID)
                    .enable(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS)),
            new Model(json -> json.propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)
                    .defaultTimeZone(TimeZone.getTimeZone("Pacific/Honolulu"))
                    .enable(SerializationFeature.WRITE_CHAR_ARRAYS_AS_JSON_ARRAYS)
                    .disable(SerializationFeature.WRITE_EMPTY_JSON_ARRAYS)));

    private static JsonMapper.Builder including(JsonMapper.Builder json, Include include) {
        return json.changeDefaultPropertyInclusion(old -> JsonInclude.Value.construct(include, include));
    }

    enum Size {
        @JsonProperty("s")
        SMALL,
        LARGE
    }

    record Sku(@JsonValue @Nullable String code) {}

    record Numbers(
            byte tiny,
            int small,
            @Nullable Long large,
            float single,
            double precise,
            BigInteger huge,
            BigDecimal exact,
            OptionalInt maybe,
            @JsonFormat(shape = JsonFormat.Shape.STRING) long asText) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Texts(
            String text,
            char letter,
            char[] letters,
            boolean flag,
            UUID id,
            byte[] bytes,
            Size size,
            Sku sku,
            JsonNode tree,
            @Nullable Object anything) {}

    record Times(
            Instant instant,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            LocalDateTime local,
            LocalDate day,
            LocalTime time,
            OffsetTime offsetTime,
            Duration length,
            Year year,
            YearMonth month,
            Date legacy,
            @JsonFormat(pattern = "dd.MM.yyyy") Optional<LocalDate> formatted) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
    sealed interface Shape {}

    record Circle(double radius, @Nullable Size lineWidth) implements Shape {}

    record Group(List<Shape> members) implements Shape {}

    sealed interface Outcome {}

    record Done(Instant at) implements Outcome {}

    record Failed(
            @JsonProperty("why") String reason, @JsonIgnore int attempts) implements Outcome {}

    record Box<T>(T content, List<T> spares) {}

    record Place(String cityName, @Nullable Integer zip) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Holders(
            List<@Nullable Size> sizes,
            Set<UUID> ids,
            long[] longs,
            Map<String, @Nullable Shape> shapes,
            Map<Size, List<Instant>> times,
            Optional<Shape> shape,
            List<Optional<Sku>> skus,
            Omittable<List<Shape>> patch,
            Box<Outcome> box,
            Box<Shape> shapeBox,
            @JsonUnwrapped(prefix = "home_") @Nullable Place home,
            @Nullable Holders next) {}

    @Provide
    Arbitrary<Object> values() {
        return Arbitraries.oneOf(Stream.of(Numbers.class, Texts.class, Times.class, Holders.class)
                .map(type -> Arbitraries.randomValue(random -> new RandomValues(random).of(type)))
                .toList());
    }

    @Property(tries = 400, seed = "20260131", shrinking = ShrinkingMode.OFF)
    void jsonFitsItsDescriptionUnderEveryConfiguration(@ForAll("values") Object value) {
        MODELS.forEach(model -> model.assertAgrees(value.getClass(), value));
    }
}
