package dev.nexus.core.binding;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.json.JsonMapper;

/** Reads and sets single properties as Jackson would when it reads their owner. */
final class PropertyReaders {

    private final JsonMapper mapper;
    // Bounded by the catalog's input types.
    private final Map<List<Object>, SettableBeanProperty> found = new ConcurrentHashMap<>();

    PropertyReaders(JsonMapper mapper) {
        this.mapper = mapper;
    }

    /** Returns the property with this Java name. */
    SettableBeanProperty find(JavaType owner, String javaName) {
        return found.computeIfAbsent(List.of(owner, javaName), key -> {
            DeserializationContext context = mapper._deserializationContext();
            String wireName = context.introspectBeanDescription(owner).findProperties().stream()
                    .filter(definition -> definition.getInternalName().equals(javaName))
                    .map(BeanPropertyDefinition::getName)
                    .findFirst()
                    .orElse(javaName);
            BeanDeserializerBase bean = (BeanDeserializerBase) context.findContextualValueDeserializer(owner, null);
            return Objects.requireNonNull(bean.findProperty(PropertyName.construct(wireName)), javaName);
        });
    }

    /** Returns the type of a field of the owner. */
    JavaType fieldType(JavaType owner, Field field) {
        return mapper.getTypeFactory()
                .resolveMemberType(
                        field.getGenericType(),
                        owner.findSuperType(field.getDeclaringClass()).getBindings());
    }

    @Nullable
    Object read(SettableBeanProperty property, JsonNode json) {
        try (JsonParser parser = mapper.treeAsTokens(json)) {
            parser.nextToken();
            return property.deserialize(parser, mapper._deserializationContext().assignParser(parser));
        }
    }

    Object key(JavaType map, String text) {
        DeserializationContext context = mapper._deserializationContext();
        return context.findKeyDeserializer(map.getKeyType(), null).deserializeKey(text, context);
    }

    JsonNode toJson(@Nullable Object value) {
        return value instanceof JsonNode node ? node.deepCopy() : mapper.valueToTree(value);
    }

    /** Returns the setter that Jackson would call on this object, if any. */
    static @Nullable Method setter(SettableBeanProperty property, Class<?> owner) {
        return property.getMember() != null
                        && property.getMember().getMember() instanceof Method method
                        && method.getParameterCount() == 1
                        && method.getDeclaringClass().isAssignableFrom(owner)
                        && method.trySetAccessible()
                ? method
                : null;
    }
}
