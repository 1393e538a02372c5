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

    private static final String NO_REASON = "Deprecated";

    public static final Documentation NONE = new Documentation(null, null);

    public Documentation(@Nullable String description, @Nullable String deprecation) {
        this(description, deprecation, Map.of());
    }

    public Documentation withLimits(Map<String, Object> others) {
        return new Documentation(description, deprecation, others);
    }

    public static Documentation of(AnnotatedElement element) {
        return of(List.of(element.getAnnotations()));
    }

    /** Reads {@link Describe}, or else Jackson's descriptions, and {@link Deprecated}. The first of each kind wins. */
    public static Documentation of(List<Annotation> annotations) {
        String own = null;
        String jackson = null;
        String advice = null;
        String deprecation = null;
        for (Annotation annotation : annotations) {
            if (annotation instanceof Describe describe) {
                own = own != null ? own : stated(describe.value());
                advice = advice != null ? advice : stated(describe.deprecated());
            } else if (annotation instanceof JsonPropertyDescription description) {
                jackson = description.value();
            } else if (annotation instanceof JsonClassDescription description) {
                jackson = description.value();
            } else if (annotation instanceof Deprecated deprecated && deprecation == null) {
                deprecation = deprecated.since().isEmpty() ? NO_REASON : "Deprecated since " + deprecated.since();
            }
        }
        return new Documentation(own != null ? own : jackson, advice != null ? advice : deprecation);
    }

    /** Returns this with the deprecation of what encloses the element, unless it has its own. */
    public Documentation within(Documentation outer) {
        return deprecation != null ? this : new Documentation(description, outer.deprecation, limits);
    }

    /** Returns the description and the reason for a deprecation, for a schema that has no other place for that. */
    public @Nullable String text() {
        if (deprecation == null || deprecation.equals(NO_REASON)) {
            return description;
        }
        String notice = deprecation.startsWith(NO_REASON) ? deprecation : NO_REASON + ": " + deprecation;
        return description == null ? notice : description + "\n" + notice;
    }

    private static @Nullable String stated(String text) {
        return text.isBlank() ? null : text;
    }
}
