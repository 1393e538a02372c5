package dev.nexus.core.types;

import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.Default;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.core.annotation.AnnotationUtils;

/** Reads the standard validation constraints that a schema can state. */
final class Limits {

    private Limits() {}

    /**
     * Returns any of {@code minimum}, {@code exclusiveMinimum}, {@code maximum}, {@code exclusiveMaximum},
     * {@code minSize}, {@code maxSize}, {@code pattern} (Java's syntax, for the whole text), {@code notBlank} and
     * {@code email}.
     */
    static Map<String, Object> of(List<Annotation> annotations, List<Class<?>> groups) {
        Map<String, Object> limits = new TreeMap<>();
        for (Annotation annotation : annotations) {
            if (annotation.annotationType().getPackageName().equals("jakarta.validation.constraints")
                    && isInAny(annotation, groups)) {
                addBound(annotation, limits);
                addForm(annotation, limits);
            }
        }
        return Collections.unmodifiableMap(limits);
    }

    /** A group has the constraints of those that it extends, and a sequence those of its members. */
    static boolean isInAny(Annotation constraint, List<Class<?>> groups) {
        if (!(AnnotationUtils.getValue(constraint, "groups") instanceof Class<?>[] declared)) {
            return false;
        }
        List<Class<?>> own = declared.length == 0 ? List.of(Default.class) : List.of(declared);
        return groups.stream()
                .flatMap(group -> group.isAnnotationPresent(GroupSequence.class)
                        ? Stream.of(group.getAnnotation(GroupSequence.class).value())
                        : Stream.<Class<?>>of(group))
                .anyMatch(group -> own.stream().anyMatch(named -> named.isAssignableFrom(group)));
    }

    private static void addBound(Annotation annotation, Map<String, Object> limits) {
        if (annotation instanceof Min min) {
            limits.put("minimum", BigDecimal.valueOf(min.value()));
        } else if (annotation instanceof Max max) {
            limits.put("maximum", BigDecimal.valueOf(max.value()));
        } else if (annotation instanceof DecimalMin min) {
            limits.put(min.inclusive() ? "minimum" : "exclusiveMinimum", new BigDecimal(min.value()));
        } else if (annotation instanceof DecimalMax max) {
            limits.put(max.inclusive() ? "maximum" : "exclusiveMaximum", new BigDecimal(max.value()));
        } else if (annotation instanceof Positive || annotation instanceof PositiveOrZero) {
            limits.putIfAbsent(annotation instanceof Positive ? "exclusiveMinimum" : "minimum", BigDecimal.ZERO);
        } else if (annotation instanceof Negative || annotation instanceof NegativeOrZero) {
            limits.putIfAbsent(annotation instanceof Negative ? "exclusiveMaximum" : "maximum", BigDecimal.ZERO);
        }
    }

    private static void addForm(Annotation annotation, Map<String, Object> limits) {
        if (annotation instanceof Size size) {
            if (size.min() > 0) {
                limits.put("minSize", size.min());
            }
            if (size.max() < Integer.MAX_VALUE) {
                limits.put("maxSize", size.max());
            }
        } else if (annotation instanceof NotEmpty) {
            limits.putIfAbsent("minSize", 1);
        } else if (annotation instanceof NotBlank) {
            limits.putIfAbsent("minSize", 1);
            limits.put("notBlank", true);
        } else if (annotation instanceof jakarta.validation.constraints.Pattern pattern
                && pattern.flags().length == 0) {
            limits.put("pattern", pattern.regexp());
        } else if (annotation instanceof Email) {
            limits.put("email", true);
        }
    }
}
