package dev.nexus.core.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.nexus.Describe;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TimeZone;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

class ScalarsTests {

    private static final Instant NOW = Instant.parse("2025-06-01T10:00:00.123Z");
    private static final OffsetDateTime LOCAL = NOW.atOffset(ZoneOffset.ofHours(2));

    private final Model model = new Model();

    static Stream<Arguments> defaults() {
        return Stream.of(
                arguments(String.class, "a", "STRING"),
                arguments(char.class, 'a', "STRING"),
                arguments(boolean.class, true, "BOOLEAN"),
                arguments(short.class, (short) 1, "INT"),
                arguments(Integer.class, 1, "INT"),
                arguments(long.class, Long.MAX_VALUE, "LONG"),
                arguments(float.class, 0.1f, "DOUBLE"),
                arguments(double.class, 0.1, "DOUBLE"),
                arguments(BigInteger.class, BigInteger.TEN.pow(30), "BIG_INTEGER"),
                arguments(BigDecimal.class, new BigDecimal("0.10000000000000000000001"), "BIG_DECIMAL"),
                arguments(Number.class, 1L, "BIG_DECIMAL"),
                arguments(UUID.class, new UUID(1, 2), "UUID"),
                arguments(URI.class, URI.create("urn:a:b"), "URI"),
                arguments(byte[].class, new byte[] {1, 2}, "BYTES"),
                arguments(ByteBuffer.class, ByteBuffer.wrap(new byte[] {1, 2}), "BYTES"),
                arguments(Instant.class, NOW, "DATE_TIME"),
                arguments(OffsetDateTime.class, LOCAL, "DATE_TIME"),
                arguments(ZonedDateTime.class, NOW.atZone(ZoneId.of("Asia/Tokyo")), "DATE_TIME"),
                arguments(Date.class, Date.from(NOW), "DATE_TIME"),
                arguments(LocalDateTime.class, LOCAL.toLocalDateTime(), "LOCAL_DATE_TIME"),
                arguments(LocalDate.class, LOCAL.toLocalDate(), "DATE"),
                arguments(LocalTime.class, LOCAL.toLocalTime(), "LOCAL_TIME"),
                arguments(OffsetTime.class, LOCAL.toOffsetTime(), "TIME"),
                arguments(Duration.class, Duration.ofHours(1), "DURATION"),
                arguments(Period.class, Period.ofDays(1), "STRING"),
                arguments(YearMonth.class, YearMonth.of(2025, 6), "STRING"),
                arguments(ZoneId.class, ZoneId.of("Asia/Tokyo"), "STRING"),
                arguments(Locale.class, Locale.UK, "STRING"),
                arguments(Currency.class, Currency.getInstance("EUR"), "STRING"),
                arguments(OptionalLong.class, OptionalLong.empty(), "LONG|null"),
                arguments(Object.class, Map.of("at", List.of(NOW)), "JSON"),
                arguments(
                        ObjectNode.class, JsonMapper.shared().createObjectNode().put("a", 1), "JSON"));
    }

    @ParameterizedTest
    @MethodSource("defaults")
    void valueClassHasOneScalarInBothDirections(Type type, Object value, String scalar) {
        assertThat(model.writtenAs(type, value)).isEqualTo(scalar);
        assertThat(model.read(type, model.mapper().writeValueAsString(value))).isEqualTo(scalar);
    }

    record Times(Instant at, LocalDate day, Duration length, ZonedDateTime zoned) {}

    private static String times(UnaryOperator<JsonMapper.Builder> settings) {
        Model configured = new Model(settings);
        Times times = new Times(NOW, LOCAL.toLocalDate(), Duration.ofSeconds(5), NOW.atZone(ZoneId.of("Asia/Tokyo")));
        String written = configured.written(times);
        assertThat(configured.read(Times.class, configured.mapper().writeValueAsString(times)))
                .isEqualTo(written);
        return written;
    }

    @Test
    void timesFollowTheMappersFeatures() {
        assertThat(times(json -> json.enable(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS)))
                .isEqualTo("Times{at: BIG_DECIMAL, day: [INT], length: DURATION, zoned: BIG_DECIMAL}");
        assertThat(times(json -> json.enable(
                                DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS,
                                DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
                        .disable(DateTimeFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS)))
                .isEqualTo("Times{at: LONG, day: [INT], length: LONG, zoned: LONG}");
        assertThat(times(json -> json.enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID)))
                .isEqualTo("Times{at: DATE_TIME, day: DATE, length: DURATION, zoned: STRING}");
    }

    @Test
    void timeZoneOfTheMapperDoesNotChangeTheScalar() {
        assertThat(times(json -> json.defaultTimeZone(TimeZone.getTimeZone("Pacific/Honolulu"))))
                .isEqualTo("Times{at: DATE_TIME, day: DATE, length: DURATION, zoned: DATE_TIME}");
    }

    record Formatted(
            @JsonFormat(pattern = "dd.MM.yyyy") LocalDate day,
            @JsonFormat(pattern = "dd.MM.yyyy") List<LocalDate> days,
            @JsonFormat(shape = JsonFormat.Shape.STRING) long id,
            @JsonFormat(shape = JsonFormat.Shape.STRING) Optional<BigDecimal> price) {}

    @Test
    void formatOfAPropertyReachesItsContent() {
        LocalDate day = LOCAL.toLocalDate();
        assertThat(model.written(new Formatted(day, List.of(day), 1, Optional.of(BigDecimal.ONE))))
                .isEqualTo("Formatted{day: STRING, days: [STRING], id: STRING, price: STRING|null}");
        assertThat(model.read(Formatted.class, "{\"day\":\"01.06.2025\",\"days\":[\"01.06.2025\"],\"id\":\"1\"}"))
                .isEqualTo("Formatted{day: STRING, days: [STRING], id: STRING, price?: STRING|null}");
    }

    record Raw(@JsonRawValue String text, JsonNode tree) {}

    @Test
    void rawJsonIsJsonAndATreeMayBeNull() {
        assertThat(model.written(new Raw("{\"a\":[1]}", NullNode.getInstance())))
                .isEqualTo("Raw{text: JSON, tree: JSON|null}");
        assertThat(model.readAs(Raw.class)).isEqualTo("Raw{text: STRING, tree: JSON}");
    }

    enum Size {
        @JsonProperty("s")
        SMALL,
        @Describe("Too big to post.")
        LARGE {
            @Override
            boolean heavy() {
                return true;
            }
        };

        boolean heavy() {
            return false;
        }
    }

    @Test
    void enumHasItsWireValues() {
        assertThat(model.writtenAs(Size.class, Size.SMALL, Size.LARGE)).isEqualTo("Size(s, LARGE)");
        assertThat(model.read(Size.class, "\"s\"")).isEqualTo("Size(s, LARGE)");
        assertThat(((NamedType.EnumType) model.types().all(Direction.OUTPUT).get(0))
                        .constants()
                        .get(1))
                .isEqualTo(new NamedType.Constant("LARGE", "LARGE", new Documentation("Too big to post.", null)));
    }

    enum Colour {
        RED,
        GREEN
    }

    @Test
    void enumFollowsTheFeaturesOfEachDirection() {
        Model lower = new Model(json ->
                json.enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE).disable(EnumFeature.WRITE_ENUMS_USING_TO_STRING));
        assertThat(lower.written(Colour.RED)).isEqualTo("Colour(red, green)");
        assertThat(lower.read(Colour.class, "\"RED\"")).isEqualTo("Colour(RED, GREEN)");
        assertThat(new Model(json -> json.enable(EnumFeature.WRITE_ENUMS_USING_INDEX)).written(Colour.GREEN))
                .isEqualTo("INT");
    }

    enum Level {
        LOW,
        HIGH;

        @JsonValue
        String code() {
            return name().substring(0, 1);
        }
    }

    @JsonFormat(shape = JsonFormat.Shape.OBJECT)
    enum Planet {
        EARTH;

        public int getMoons() {
            return 1;
        }
    }

    @Test
    void enumMayBeItsJsonValueOrAnObject() {
        assertThat(model.written(Level.LOW)).isEqualTo("Level(L, H)");
        assertThat(model.read(Level.class, "\"H\"")).isEqualTo("Level(L, H)");
        assertThat(model.written(Planet.EARTH)).isEqualTo("Planet{moons: INT}");
        assertThat(model.read(Planet.class, "\"EARTH\"")).isEqualTo("Planet(EARTH)");
    }
}
