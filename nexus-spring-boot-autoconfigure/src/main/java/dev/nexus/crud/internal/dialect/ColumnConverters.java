package dev.nexus.crud.internal.dialect;

import java.sql.SQLType;
import java.util.List;
import java.util.function.Function;
import org.springframework.data.convert.ConverterBuilder;
import org.springframework.data.jdbc.core.mapping.JdbcValue;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Makes Spring Data's converters from functions, whose types it could not otherwise see. */
final class ColumnConverters {

    /** Keeps every digit of a number. */
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private ColumnConverters() {}

    static <T> Object writing(Class<T> type, SQLType column, Function<T, String> text) {
        return ConverterBuilder.writing(type, JdbcValue.class, value -> JdbcValue.of(text.apply(value), column))
                .getWritingConverter();
    }

    static <S, T> Object reading(Class<S> column, Class<T> type, Function<S, T> value) {
        return ConverterBuilder.reading(column, type, value).getReadingConverter();
    }

    /** Returns both directions for a {@code JsonNode}, given the class that the driver reads its column as. */
    static List<Object> json(SQLType column, Class<?> read) {
        return List.of(
                writing(JsonNode.class, column, JSON::writeValueAsString),
                reading(read, JsonNode.class, stored -> JSON.readTree(stored.toString())));
    }
}
