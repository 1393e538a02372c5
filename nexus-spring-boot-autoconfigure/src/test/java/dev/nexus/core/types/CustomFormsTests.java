package dev.nexus.core.types;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonAppend;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.util.StdConverter;

class CustomFormsTests {

    private final Model model = new Model();

    record Sku(@JsonValue String code) {}

    record PetId(@JsonValue UUID value) {}

    record Skus(@JsonValue List<Sku> all) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Skus {}
    }

    record Line(Sku sku, @Nullable PetId pet, Skus related) {}

    @Test
    void jsonValueStandsForItsValue() {
        assertThat(model.written(new Line(new Sku("a"), new PetId(new UUID(1, 2)), new Skus(List.of(new Sku("b"))))))
                .isEqualTo("Line{pet: UUID|null, related: [STRING], sku: STRING}");
        assertThat(model.read(Line.class, "{\"sku\":\"a\",\"related\":[\"b\"]}"))
                .isEqualTo("Line{pet?: UUID|null, related: [STRING], sku: STRING}");
    }

    static final class Code {
        private final long number;

        private Code(long number) {
            this.number = number;
        }

        @JsonCreator
        static Code parse(String text) {
            return new Code(Long.parseLong(text, 16));
        }

        @JsonValue
        long number() {
            return number;
        }
    }

    @Test
    void creatorDecidesTheInputWhateverIsWritten() {
        assertThat(model.written(Code.parse("ff"))).isEqualTo("LONG");
        assertThat(model.read(Code.class, "\"ff\"")).isEqualTo("STRING");
    }

    static class SecondsWriter extends ValueSerializer<Instant> {
        @Override
        public void serialize(Instant value, JsonGenerator generator, SerializationContext context) {
            generator.writeNumber(value.getEpochSecond());
        }
    }

    static class SecondsReader extends ValueDeserializer<Instant> {
        @Override
        public Instant deserialize(JsonParser parser, DeserializationContext context) {
            return Instant.ofEpochSecond(parser.getLongValue());
        }
    }

    record Stamps(
            @JsonSerialize(using = SecondsWriter.class) @JsonDeserialize(using = SecondsReader.class)
            Instant both,

            @JsonDeserialize(using = SecondsReader.class) Instant in,

            @JsonSerialize(contentUsing = SecondsWriter.class) @JsonDeserialize(contentUsing = SecondsReader.class)
            List<Instant> list,

            @JsonSerialize(contentUsing = SecondsWriter.class) @JsonDeserialize(contentUsing = SecondsReader.class)
            Optional<Instant> maybe,

            @JsonSerialize(using = SecondsWriter.class) Instant out) {}

    @Test
    void ownSerializersAndDeserializersCountInTheirDirection() {
        Instant at = Instant.EPOCH;
        assertThat(model.written(new Stamps(at, at, List.of(at), Optional.of(at), at)))
                .isEqualTo("Stamps{both: LONG, in: DATE_TIME, list: [LONG], maybe: LONG|null, out: LONG}");
        assertThat(model.read(
                        Stamps.class,
                        "{\"both\":1,\"in\":1,\"list\":[1],\"maybe\":1,\"out\":\"2025-06-01T10:00:00Z\"}"))
                .isEqualTo("Stamps{both: LONG, in: JSON, list: [LONG], maybe?: LONG|null, out: DATE_TIME}");
    }

    static class Trimmer extends ValueDeserializer<String> {
        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) {
            return parser.getString().trim();
        }
    }

    record Entry(long id, String text) {}

    @Test
    void modulesCount() {
        Model custom = new Model(json -> json.addModule(new SimpleModule()
                .addSerializer(long.class, ToStringSerializer.instance)
                .addDeserializer(String.class, new Trimmer())));
        assertThat(custom.written(new Entry(1, "a"))).isEqualTo("Entry{id: STRING, text: STRING}");
        assertThat(custom.read(Entry.class, "{\"id\":\"1\",\"text\":\" a\"}"))
                .isEqualTo("Entry{id: STRING, text: STRING}");
    }

    @JsonSerialize(using = PointWriter.class)
    record Point(int x, int y) {}

    static class PointWriter extends ValueSerializer<Point> {
        @Override
        public void serialize(Point point, JsonGenerator generator, SerializationContext context) {
            generator.writeArray(new int[] {point.x(), point.y()}, 0, 2);
        }
    }

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Range(int from, int to) {}

    static class EntryText extends StdConverter<Entry, String> {
        @Override
        public String convert(Entry entry) {
            return entry.text();
        }
    }

    record Chart(
            Point point,
            Range range,
            @JsonSerialize(using = ToStringSerializer.class) Entry text,
            @JsonSerialize(converter = EntryText.class) Entry title) {}

    @Test
    void classWithItsOwnSerializerIsJsonUnlessThatNamesAScalar() {
        Entry entry = new Entry(1, "a");
        assertThat(model.written(new Chart(new Point(1, 2), new Range(1, 2), entry, entry)))
                .isEqualTo("Chart{point: JSON, range: JSON, text: STRING, title: STRING}");
        assertThat(model.read(Range.class, "[1,2]")).isEqualTo("JSON");
    }

    static class Dash extends ValueSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
            generator.writeString("-");
        }
    }

    record Score(
            @JsonSerialize(nullsUsing = Dash.class) @Nullable
            Integer points) {}

    @Test
    void propertyWithAStandInForNullIsJson() {
        assertThat(model.written(new Score(null), new Score(1))).isEqualTo("Score{points: JSON|null}");
    }

    @JsonAppend(attrs = @JsonAppend.Attr("version"))
    record Versioned(int id) {}

    @Test
    void appendedPropertiesLeaveTheObjectOpen() {
        assertThat(model.written(new Versioned(1))).isEqualTo("Versioned{id: INT, ...}");
    }
}
