package dev.nexus.core.types;

import dev.nexus.Omittable;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.json.JsonMapper;

/** Makes values of records and what they hold from the Java declarations alone, with nulls wherever those allow. */
final class RandomValues {

    private static final int MAX_DEPTH = 6;

    private final Random random;
    private int depth;

    RandomValues(Random random) {
        this.random = random;
    }

    Object of(Class<?> type) {
        return present(ResolvableType.forClass(type), null);
    }

    private @Nullable Object value(ResolvableType type, @Nullable AnnotatedType declared) {
        if (declared != null
                && declared.isAnnotationPresent(Nullable.class)
                && (depth > MAX_DEPTH || random.nextBoolean())) {
            return null;
        }
        depth++;
        Object value = present(type, declared);
        depth--;
        return value;
    }

    private Object present(ResolvableType type, @Nullable AnnotatedType declared) {
        Class<?> raw = type.toClass();
        if (raw.isEnum()) {
            return pick(raw.getEnumConstants());
        }
        if (raw.isSealed() && raw.isInterface()) {
            return of(pick(raw.getPermittedSubclasses()));
        }
        if (raw.isRecord()) {
            return record(type);
        }
        if (raw.isArray()) {
            Object array = Array.newInstance(raw.getComponentType(), random.nextInt(4));
            for (int i = 0; i < Array.getLength(array); i++) {
                Array.set(array, i, of(raw.getComponentType()));
            }
            return array;
        }
        return type.hasGenerics() ? container(type, declared) : scalar(ClassUtils.resolvePrimitiveIfNecessary(raw));
    }

    private Object record(ResolvableType type) {
        Class<?> raw = type.toClass();
        Object[] values = Stream.of(raw.getRecordComponents())
                .map(component ->
                        value(ResolvableType.forType(component.getGenericType(), type), component.getAnnotatedType()))
                .toArray();
        return BeanUtils.instantiateClass(raw.getDeclaredConstructors()[0], values);
    }

    private Object container(ResolvableType type, @Nullable AnnotatedType declared) {
        int last = type.getGenerics().length - 1;
        AnnotatedType inner = declared instanceof AnnotatedParameterizedType generic
                ? generic.getAnnotatedActualTypeArguments()[last]
                : null;
        List<@Nullable Object> items = Stream.generate(() -> value(type.getGeneric(last), inner))
                .limit(depth > MAX_DEPTH ? 0 : random.nextInt(3))
                .toList();
        return switch (type.toClass().getSimpleName()) {
            case "List" -> items;
            case "Set" -> new LinkedHashSet<>(items);
            case "Optional" -> items.stream().findFirst();
            case "Omittable" ->
                items.isEmpty() ? pick(Omittable.omitted(), Omittable.of(null)) : Omittable.of(items.get(0));
            default -> {
                Map<Object, @Nullable Object> map = new LinkedHashMap<>();
                items.forEach(item -> map.put(present(type.getGeneric(0), null), item));
                yield map;
            }
        };
    }

    private Object scalar(Class<?> type) {
        long whole = pick(0L, 1L, -1L, Long.MIN_VALUE, Long.MAX_VALUE, random.nextLong());
        ZonedDateTime time = Instant.ofEpochSecond(
                        pick(0L, random.nextLong(4_000_000_000L)), pick(0, random.nextInt(1_000_000_000)))
                .atZone(ZoneId.of(pick("UTC", "Asia/Kolkata", "America/New_York")));
        return switch (type.getSimpleName()) {
            case "Boolean" -> random.nextBoolean();
            case "Byte" -> (byte) whole;
            case "Integer" -> (int) whole;
            case "Long" -> whole;
            case "Float" -> random.nextFloat() * (float) whole;
            case "Double" -> random.nextGaussian() * (double) whole;
            case "BigInteger" -> BigInteger.valueOf(whole).pow(3);
            case "BigDecimal" -> BigDecimal.valueOf(whole, random.nextInt(40) - 10);
            case "OptionalInt" -> pick(OptionalInt.empty(), OptionalInt.of((int) whole));
            case "Character" -> (char) random.nextInt(0x800);
            case "String" -> pick("", "null", "\"\\\n", "żółw 🐢", Long.toString(whole));
            case "UUID" -> new UUID(whole, whole);
            case "Instant" -> time.toInstant();
            case "Date" -> Date.from(time.toInstant());
            case "ZonedDateTime" -> time;
            case "OffsetDateTime" -> time.toOffsetDateTime();
            case "OffsetTime" -> time.toOffsetDateTime().toOffsetTime();
            case "LocalDateTime" -> time.toLocalDateTime();
            case "LocalDate" -> time.toLocalDate();
            case "LocalTime" -> time.toLocalTime();
            case "Year" -> Year.from(time);
            case "YearMonth" -> YearMonth.from(time);
            case "Duration" -> Duration.ofNanos(whole);
            case "JsonNode" -> JsonMapper.shared().readTree(pick("null", "1", "\"\"", "[]", "{\"a\":[null,1.5]}"));
            case "Object" -> pick(whole, "text", List.of(time), Map.of("a", true));
            default -> throw new IllegalArgumentException("No generator for " + type);
        };
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
