package dev.nexus.core.habits;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * What one of Spring's annotations says about a parameter.
 *
 * @param annotation its name, for messages
 * @param name the name that it gives, or the empty string
 * @param required null if it has no say in that
 * @param spreads whether an object gives its properties as arguments, instead of nesting under the name
 */
public record Habit(
        String annotation,
        Place place,
        String name,
        @Nullable Boolean required,
        @Nullable String defaultValue,
        boolean spreads) {

    static final String WEB = "org.springframework.web.bind.annotation.";
    static final String GRAPHQL = "org.springframework.graphql.data.method.annotation.";

    /** Spring's {@code ValueConstants.DEFAULT_NONE}. */
    private static final String NO_DEFAULT = "\n\t\t\n\t\t\n\uE000\uE001\uE002\n\t\t\t\t\n";

    static final Map<String, Place> PLACES = Map.of(
            WEB + "PathVariable", Place.PATH,
            WEB + "RequestParam", Place.QUERY,
            WEB + "RequestPart", Place.PART,
            WEB + "RequestBody", Place.BODY,
            WEB + "RequestHeader", Place.HEADER,
            WEB + "CookieValue", Place.COOKIE,
            WEB + "ModelAttribute", Place.ANY,
            GRAPHQL + "Argument", Place.ANY,
            GRAPHQL + "Arguments", Place.ANY);

    /** Returns what each of these annotations says, with the placeholders in names and defaults resolved. */
    public static List<Habit> of(MergedAnnotations annotations, UnaryOperator<String> placeholders) {
        return annotations.stream()
                .filter(annotation -> PLACES.containsKey(annotation.getType().getName()))
                .map(annotation -> of(annotation, placeholders))
                .distinct()
                .toList();
    }

    private static Habit of(MergedAnnotation<Annotation> annotation, UnaryOperator<String> placeholders) {
        String simpleName = annotation.getType().getSimpleName();
        boolean spreads = List.of("RequestBody", "ModelAttribute", "Arguments").contains(simpleName);
        return new Habit(
                "@" + simpleName,
                PLACES.getOrDefault(annotation.getType().getName(), Place.ANY),
                spreads
                        ? ""
                        : annotation
                                .getValue("name", String.class)
                                .map(placeholders)
                                .orElse(""),
                annotation.getValue("required", Boolean.class).orElse(null),
                annotation
                        .getValue("defaultValue", String.class)
                        .filter(text -> !text.equals(NO_DEFAULT))
                        .map(placeholders)
                        .orElse(null),
                spreads);
    }

    /** Tells whether the annotations give a number, time or duration a text that its wire type does not have. */
    public static boolean givesOwnText(MergedAnnotations annotations) {
        String format = "org.springframework.format.annotation.";
        MergedAnnotation<Annotation> time = annotations.get(format + "DateTimeFormat");
        MergedAnnotation<Annotation> duration = annotations.get(format + "DurationFormat");
        return annotations.isPresent(format + "NumberFormat")
                || (duration.isPresent() && duration.hasNonDefaultValue("style"))
                || (time.isPresent() && (time.hasNonDefaultValue("pattern") || time.hasDefaultValue("iso")));
    }
}
