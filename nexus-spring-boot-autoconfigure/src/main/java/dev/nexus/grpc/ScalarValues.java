package dev.nexus.grpc;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.Timestamp;
import dev.nexus.core.types.Scalar;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.UUID;
import org.springframework.util.Assert;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Converts scalars between their protobuf form and their JSON form. */
final class ScalarValues {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int NANOS_PER_SECOND = 1_000_000_000;
    private static final long FIRST_SECOND =
            Instant.parse("0001-01-01T00:00:00Z").getEpochSecond();
    private static final long LAST_SECOND =
            Instant.parse("9999-12-31T23:59:59Z").getEpochSecond();
    private static final long LONGEST_SECONDS = 315_576_000_000L;
    private static final int MAX_PLAIN_SCALE = 1000;

    /** Is no time and no duration, so the binder reports it at its path with every other fault. */
    private static final JsonNode OUT_OF_RANGE = NODES.stringNode("out of range");

    private ScalarValues() {}

    static Object toProto(Scalar scalar, Object json) {
        return switch (scalar) {
            case BOOLEAN -> json;
            case INT -> json instanceof Integer ? json : new BigDecimal(json.toString()).intValueExact();
            case LONG -> json instanceof Long ? json : new BigDecimal(json.toString()).longValueExact();
            case DOUBLE -> json instanceof Number number ? number.doubleValue() : Double.parseDouble(json.toString());
            case BYTES, FILE -> ByteString.copyFrom(Base64.getDecoder().decode(json.toString()));
            case DATE_TIME -> timestamp(OffsetDateTime.parse(json.toString()).toInstant());
            case DURATION -> duration(Duration.parse(json.toString()));
            case JSON -> RawJson.toValue(json);
            case BIG_DECIMAL ->
                json instanceof BigDecimal decimal && Math.abs((long) decimal.scale()) <= MAX_PLAIN_SCALE
                        ? decimal.toPlainString()
                        : json.toString();
            case STRING, BIG_INTEGER, UUID, URI, DATE, LOCAL_TIME, TIME, LOCAL_DATE_TIME -> json.toString();
        };
    }

    static JsonNode toJson(Scalar scalar, Object proto) {
        return switch (scalar) {
            case BOOLEAN -> NODES.booleanNode((Boolean) proto);
            case INT -> NODES.numberNode((Integer) proto);
            case LONG -> NODES.numberNode((Long) proto);
            case DOUBLE -> NODES.numberNode((Double) proto);
            case BYTES, FILE ->
                NODES.stringNode(Base64.getEncoder().encodeToString(((ByteString) proto).toByteArray()));
            case DATE_TIME ->
                instant(Timestamp.newBuilder().mergeFrom((Message) proto).build());
            case DURATION ->
                duration(com.google.protobuf.Duration.newBuilder()
                        .mergeFrom((Message) proto)
                        .build());
            case JSON -> RawJson.toJson((Message) proto);
            case STRING, BIG_INTEGER, BIG_DECIMAL, UUID, URI, DATE, LOCAL_TIME, TIME, LOCAL_DATE_TIME ->
                NODES.stringNode((String) proto);
        };
    }

    private static Timestamp timestamp(Instant instant) {
        long seconds = instant.getEpochSecond();
        Assert.state(seconds >= FIRST_SECOND && seconds <= LAST_SECOND, () -> "A Timestamp cannot hold " + instant);
        return Timestamp.newBuilder()
                .setSeconds(seconds)
                .setNanos(instant.getNano())
                .build();
    }

    private static JsonNode instant(Timestamp time) {
        boolean valid = time.getSeconds() >= FIRST_SECOND
                && time.getSeconds() <= LAST_SECOND
                && time.getNanos() >= 0
                && time.getNanos() < NANOS_PER_SECOND;
        return valid
                ? NODES.stringNode(Instant.ofEpochSecond(time.getSeconds(), time.getNanos())
                        .toString())
                : OUT_OF_RANGE;
    }

    /** Protobuf gives both parts the same sign, where Java's nanoseconds are never negative. */
    static com.google.protobuf.Duration duration(Duration duration) {
        Duration length = duration.abs();
        Assert.state(length.toSeconds() <= LONGEST_SECONDS, () -> "A protobuf Duration cannot hold " + duration);
        int sign = duration.isNegative() ? -1 : 1;
        return com.google.protobuf.Duration.newBuilder()
                .setSeconds(sign * length.toSeconds())
                .setNanos(sign * length.toNanosPart())
                .build();
    }

    private static JsonNode duration(com.google.protobuf.Duration duration) {
        long seconds = duration.getSeconds();
        int nanos = duration.getNanos();
        boolean valid = seconds >= -LONGEST_SECONDS
                && seconds <= LONGEST_SECONDS
                && Math.abs((long) nanos) < NANOS_PER_SECOND
                && Long.signum(seconds) * Integer.signum(nanos) >= 0;
        return valid ? NODES.stringNode(Duration.ofSeconds(seconds, nanos).toString()) : OUT_OF_RANGE;
    }
}
