package dev.nexus.core.types;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.nexus.Describe;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a schema says about an element.
 *
 * @param deprecation a reason, if the element is deprecated
 * @param limits the constraints on its value, as {@link Limits} names them
 */
public record Documentation(
        @Nullable String description, @Nullable String deprecation, Map<String, Object> limits) {

    public static final Documentation NONE = new Documentation(null, null);

    public Documentation(@Nullable String description, @Nullable String deprecation) {
        this(description, deprecation, Map.of());
    }

    public static Documentation of(AnnotatedElement element) {
        return of(List.of(element.getAnnotations()));
    }

    /** Reads {@link Describe}, or else Jackson's descriptions, and {@link Deprecated}. The first of each kind wins. */
    public static Documentation of(List<Annotation> annotations) {
        String own = null;
        String jackson = null;
        String deprecation = null;
        for (Annotation annotation : annotations) {
            if (annotation instanceof Describe describe && own == null) {
                own = describe.value();
            } else if (annotation instanceof JsonPropertyDescription description) {
                jackson = description.value();
            } else if (annotation instanceof JsonClassDescription description) {
                jackson = description.value();
            } else if (annotation instanceof Deprecated deprecated && deprecation == null) {
                deprecation = deprecated.since().isEmpty() ? "Deprecated" : "Deprecated since " + deprecated.since();
            }
        }
        return new Documentation(own != null ? own : jackson, deprecation);
    }
}
