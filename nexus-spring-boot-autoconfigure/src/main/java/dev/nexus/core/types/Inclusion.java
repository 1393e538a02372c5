package dev.nexus.core.types;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.nexus.Omittable;
import java.util.List;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.ser.BeanPropertyWriter;

/** Works out from Jackson's inclusion rules whether a property's key is always written. */
final class Inclusion {

    private final SerializationContext context;

    Inclusion(SerializationContext context) {
        this.context = context;
    }

    Presence presence(BeanPropertyWriter writer, TypeUse use) {
        JavaType type = writer.getType();
        JsonInclude.Value rule = writer.findPropertyInclusion(
                context.getConfig(), writer.getMember().getDeclaringClass());
        JsonInclude.Include include = rule != null ? rule.getValueInclusion() : JsonInclude.Include.ALWAYS;
        boolean dropsEmpty = type.isContainerType() && !context.isEnabled(SerializationFeature.WRITE_EMPTY_JSON_ARRAYS);
        Presence withoutNulls = mayStandForNull(type, include) ? Presence.OPTIONAL : Presence.OPTIONAL_NEVER_NULL;
        return switch (include) {
            case ALWAYS, USE_DEFAULTS -> dropsEmpty ? Presence.OPTIONAL : Presence.ALWAYS;
            case NON_NULL, NON_ABSENT -> use.nullable() || dropsEmpty ? withoutNulls : Presence.ALWAYS;
            case NON_EMPTY -> isNeverEmpty(writer, use) ? Presence.ALWAYS : withoutNulls;
            default -> Presence.OPTIONAL;
        };
    }

    /** Tells whether a value that is not null itself, and so passes the rule, can still be written as null. */
    private boolean mayStandForNull(JavaType type, JsonInclude.Include include) {
        if (type.hasRawClass(Omittable.class) || Containers.mayBeNullNode(type)) {
            return true;
        }
        if (Containers.isWrapper(type) || Containers.isOptionalNumber(type)) {
            return include == JsonInclude.Include.NON_NULL
                    || mayStandForNull(Containers.content(type), JsonInclude.Include.NON_NULL);
        }
        AnnotatedMember value = context.introspectBeanDescription(type).findJsonValueAccessor();
        return value != null && standsForNull(value);
    }

    /** A class stands for its {@code @JsonValue}, so it is null only where that is said in so many words. */
    static boolean standsForNull(AnnotatedMember jsonValue) {
        return Containers.isWrapper(jsonValue.getType())
                || Declaration.of(List.of(jsonValue.getAnnotated())).explicitlyNullable();
    }

    /** A value is empty only if its serializer says so, which Jackson's own never do for a number or a boolean. */
    private static boolean isNeverEmpty(BeanPropertyWriter writer, TypeUse use) {
        return !use.nullable()
                && ClassUtils.isPrimitiveOrWrapper(writer.getType().getRawClass())
                && (writer.getSerializer() == null
                        || LeafProbe.isJacksons(writer.getSerializer().getClass()));
    }
}
