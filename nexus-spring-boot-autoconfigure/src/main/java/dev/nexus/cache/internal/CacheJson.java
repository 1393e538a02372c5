package dev.nexus.cache.internal;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import dev.nexus.core.bytes.Sha256;
import dev.nexus.crud.ListPage;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.module.SimpleModule;

/**
 * Writes keys and values as JSON. It copies fields and heeds no annotation, so that a value from Redis has all that the
 * one in memory had. A class that the JSON names is made only if it is the application's own or a plain value of the
 * JDK.
 */
final class CacheJson {

    private static final Pattern JDK_VALUES = Pattern.compile(
            "java\\.lang\\.(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double)|java\\.math\\.Big\\w+|java\\.time\\.\\w+"
                    + "|java\\.net\\.URI|java\\.util\\.(UUID|Date|Locale|Currency)");

    private final JsonMapper mapper;
    private final JsonMapper keys;

    CacheJson(List<String> packages) {
        BasicPolymorphicTypeValidator.Builder allowed = BasicPolymorphicTypeValidator.builder()
                .allowIfSubType(JDK_VALUES)
                .allowIfSubType(Containers.JDK)
                .allowIfSubType(Containers.Packed.class)
                .allowIfSubType(ListPage.class)
                .allowIfSubTypeIsArray();
        packages.forEach(name -> allowed.allowIfSubType(name + "."));
        this.mapper = JsonMapper.builder()
                .disable(MapperFeature.USE_ANNOTATIONS)
                .changeDefaultVisibility(visibility -> visibility
                        .withFieldVisibility(JsonAutoDetect.Visibility.ANY)
                        .withGetterVisibility(JsonAutoDetect.Visibility.NONE)
                        .withIsGetterVisibility(JsonAutoDetect.Visibility.NONE)
                        .withSetterVisibility(JsonAutoDetect.Visibility.NONE))
                .enable(MapperFeature.ALLOW_FINAL_FIELDS_AS_MUTATORS)
                .enable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
                .enable(
                        DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                        DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
                .enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID)
                .activateDefaultTyping(allowed.build(), DefaultTyping.NON_FINAL)
                .build();
        this.keys = mapper.rebuild()
                .addModule(new SimpleModule("nexus-cache-keys")
                        .addSerializer(Collection.class, new Canonical())
                        .addSerializer(Map.class, new Canonical()))
                .build();
    }

    /** Returns a digest of the key, so that no user's text is in a key of Redis. */
    String idOf(Object key) {
        try {
            return Sha256.hex(keys.writeValueAsBytes(new Held(key)));
        } catch (JacksonException e) {
            throw new IllegalArgumentException(
                    "A key of " + key.getClass().getName()
                            + " cannot be written as JSON. Give the annotation a key of plain values.",
                    e);
        }
    }

    byte[] write(@Nullable Object value) {
        return mapper.writeValueAsBytes(new Held(Containers.pack(value)));
    }

    @Nullable
    Object read(byte[] json) {
        return Containers.unpack(mapper.readValue(json, Held.class).value());
    }

    private record Held(@Nullable Object value) {}

    /** Writes equal collections alike, whatever their class and their order in memory. */
    private final class Canonical extends ValueSerializer<Object> {

        @Override
        public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
            Stream<String> parts = value instanceof Map<?, ?> map
                    ? map.entrySet().stream().map(entry -> part(entry.getKey()) + part(entry.getValue()))
                    : ((Collection<?>) value).stream().map(this::part);
            boolean ordered = !(value instanceof Map || value instanceof Set);
            generator.writeStartArray().writeString(ordered ? "list" : "set");
            (ordered ? parts : parts.sorted()).forEach(generator::writeString);
            generator.writeEndArray();
        }

        @Override
        public void serializeWithType(
                Object value, JsonGenerator generator, SerializationContext context, TypeSerializer types) {
            serialize(value, generator, context);
        }

        private String part(@Nullable Object value) {
            return Sha256.hex(keys.writeValueAsBytes(new Held(value)));
        }
    }
}
