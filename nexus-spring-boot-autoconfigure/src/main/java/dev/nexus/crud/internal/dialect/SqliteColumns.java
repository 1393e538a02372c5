package dev.nexus.crud.internal.dialect;

import java.sql.JDBCType;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.data.convert.ReadingConverter;

/** Keeps in text and integers the types that SQLite does not have. */
final class SqliteColumns {

    /** Every value has the same width, so that the order of the text is that of the times. */
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSSSSS", Locale.ROOT);

    private static final DateTimeFormatter ANY_TIME = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .appendPattern("[XXX]")
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT);

    private SqliteColumns() {}

    static List<Object> converters() {
        return Stream.of(
                        text(
                                Instant.class,
                                time -> utc(time.atOffset(ZoneOffset.UTC)),
                                stored -> time(stored).toInstant()),
                        text(OffsetDateTime.class, SqliteColumns::utc, SqliteColumns::time),
                        text(
                                LocalDateTime.class,
                                TIME::format,
                                stored -> time(stored).toLocalDateTime()),
                        text(LocalDate.class, LocalDate::toString, LocalDate::parse),
                        text(LocalTime.class, LocalTime::toString, LocalTime::parse),
                        ColumnConverters.json(JDBCType.VARCHAR, String.class),
                        List.of(
                                ColumnConverters.reading(Integer.class, Boolean.class, number -> number != 0),
                                ColumnConverters.writing(
                                        Collection.class, JDBCType.VARCHAR, ColumnConverters.JSON::writeValueAsString),
                                new JsonArrays()))
                .flatMap(List::stream)
                .toList();
    }

    private static <T> List<Object> text(Class<T> type, Function<T, String> write, Function<String, T> read) {
        return List.of(
                ColumnConverters.writing(type, JDBCType.VARCHAR, write),
                ColumnConverters.reading(String.class, type, read));
    }

    private static String utc(OffsetDateTime time) {
        return TIME.format(time.withOffsetSameInstant(ZoneOffset.UTC)) + "Z";
    }

    /** SQLite's own {@code CURRENT_TIMESTAMP} has a space for the T, and no zone. */
    private static OffsetDateTime time(String stored) {
        return OffsetDateTime.parse(stored.replace(' ', 'T'), ANY_TIME);
    }

    /** Reads a JSON array as the list or set that its property declares. */
    @ReadingConverter
    private static final class JsonArrays implements GenericConverter {

        @Override
        public Set<GenericConverter.ConvertiblePair> getConvertibleTypes() {
            return Set.of(
                    new GenericConverter.ConvertiblePair(String.class, List.class),
                    new GenericConverter.ConvertiblePair(String.class, Set.class));
        }

        @Override
        public @Nullable Object convert(@Nullable Object source, TypeDescriptor from, TypeDescriptor to) {
            return source == null
                    ? null
                    : ColumnConverters.JSON.readValue(
                            source.toString(),
                            ColumnConverters.JSON
                                    .getTypeFactory()
                                    .constructParametricType(
                                            to.getType(),
                                            to.getResolvableType().getGeneric(0).toClass()));
        }
    }
}
