package dev.nexus.core.types;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** One example of each JDK value class, to see what a serializer makes of it. */
final class Samples {

    private static final Instant MOMENT = Instant.parse("2026-01-31T09:30:15.250Z");
    private static final byte[] BYTES = {7};
    private static final OffsetDateTime AT_UTC = MOMENT.atOffset(ZoneOffset.UTC);

    private static final Map<Class<?>, Sample> SAMPLES = Map.ofEntries(
            sample("text", Scalar.STRING),
            sample('c', Scalar.STRING),
            sample(new char[] {'c'}, Scalar.STRING),
            sample(true, Scalar.BOOLEAN),
            sample((byte) 7, Scalar.INT),
            sample((short) 7, Scalar.INT),
            sample(7, Scalar.INT),
            sample(OptionalInt.of(7), Scalar.INT),
            sample(7L, Scalar.LONG),
            sample(OptionalLong.of(7), Scalar.LONG),
            sample(BigInteger.TEN, Scalar.BIG_INTEGER),
            sample(7.5f, Scalar.DOUBLE),
            sample(7.5, Scalar.DOUBLE),
            sample(OptionalDouble.of(7.5), Scalar.DOUBLE),
            sample(new BigDecimal("7.5"), Scalar.BIG_DECIMAL),
            entry(Number.class, new Sample(new BigDecimal("7.5"), Scalar.BIG_DECIMAL)),
            sample(new UUID(7, 7), Scalar.UUID),
            sample(URI.create("urn:example:7"), Scalar.URI),
            sample(BYTES, Scalar.BYTES),
            entry(ByteBuffer.class, new Sample(ByteBuffer.wrap(BYTES), Scalar.BYTES)),
            sample(MOMENT, Scalar.DATE_TIME),
            sample(AT_UTC, Scalar.DATE_TIME),
            sample(MOMENT.atZone(ZoneId.of("Europe/Paris")), Scalar.DATE_TIME),
            sample(Date.from(MOMENT), Scalar.DATE_TIME),
            sample(AT_UTC.toLocalDateTime(), Scalar.LOCAL_DATE_TIME),
            sample(AT_UTC.toLocalDate(), Scalar.DATE),
            sample(AT_UTC.toLocalTime(), Scalar.LOCAL_TIME),
            sample(AT_UTC.toOffsetTime(), Scalar.TIME),
            sample(Duration.ofMillis(90_250), Scalar.DURATION),
            sample(Period.ofDays(7), Scalar.STRING),
            sample(Year.of(2026), Scalar.INT),
            sample(YearMonth.from(AT_UTC), Scalar.STRING),
            sample(MonthDay.from(AT_UTC), Scalar.STRING));

    private Samples() {}

    static @Nullable Sample of(Class<?> type) {
        return SAMPLES.get(ClassUtils.resolvePrimitiveIfNecessary(type));
    }

    private static Map.Entry<Class<?>, Sample> sample(Object value, Scalar usual) {
        return entry(value.getClass(), new Sample(value, usual));
    }

    /** A value, and the scalar that it is under Jackson's default settings. */
    record Sample(Object value, Scalar usual) {

        /** Classifies what was written for the value. */
        WireType classify(@Nullable Object written) {
            if (written instanceof String text) {
                return isUsualText(text) ? usual : Scalar.STRING;
            }
            if (written instanceof BigDecimal) {
                return usual == Scalar.DOUBLE ? usual : Scalar.BIG_DECIMAL;
            }
            if (written instanceof Number) {
                return usual.isNumber() ? usual : Scalar.LONG;
            }
            if (written instanceof List<?> parts) {
                boolean integers = parts.stream().allMatch(Integer.class::isInstance);
                return new WireType.ListOf(new TypeUse(integers ? Scalar.INT : Scalar.JSON, false));
            }
            return written instanceof Boolean ? Scalar.BOOLEAN : Scalar.JSON;
        }

        private boolean isUsualText(String text) {
            try {
                return switch (usual) {
                    case DATE_TIME -> OffsetDateTime.parse(text).toEpochSecond() / 60 == MOMENT.getEpochSecond() / 60;
                    case LOCAL_DATE_TIME ->
                        LocalDateTime.parse(text).toLocalDate().equals(AT_UTC.toLocalDate());
                    case LOCAL_TIME -> LocalTime.parse(text).getMinute() == AT_UTC.getMinute();
                    case TIME -> OffsetTime.parse(text).getMinute() == AT_UTC.getMinute();
                    case DATE, DURATION, UUID, URI -> text.equals(value.toString());
                    case BYTES -> text.equals(Base64.getEncoder().encodeToString(Samples.BYTES));
                    default -> false;
                };
            } catch (DateTimeParseException e) {
                return false;
            }
        }
    }
}
