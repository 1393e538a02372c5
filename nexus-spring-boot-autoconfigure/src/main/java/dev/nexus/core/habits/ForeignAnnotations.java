package dev.nexus.core.habits;

import static dev.nexus.core.habits.Habit.GRAPHQL;
import static dev.nexus.core.habits.Habit.WEB;
import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * Finds the annotations that would change how a controller's parameter is filled, and that nothing honours on a
 * handler. One that a later release of those libraries adds is refused too.
 */
public final class ForeignAnnotations {

    private static final String EXCHANGE = "Take the request as a parameter, and read the value from it.";

    private static final List<String> LIBRARIES = List.of(
            "org.springframework.web.",
            "org.springframework.graphql.",
            "org.springframework.security.",
            "org.springframework.data.web.",
            "org.springframework.data.querydsl.",
            "org.springframework.messaging.");

    private static final Set<String> HARMLESS =
            Set.of("org.springframework.security.core.parameters.P", "org.springframework.security.access.method.P");

    private static final Map<String, String> REMEDIES = Map.ofEntries(
            entry(WEB + "MatrixVariable", "Send the value in the query, and use @RequestParam."),
            entry(WEB + "RequestAttribute", EXCHANGE),
            entry(WEB + "SessionAttribute", EXCHANGE),
            entry(GRAPHQL + "ContextValue", "Take a Call, or the header that the value comes from."),
            entry(GRAPHQL + "LocalContextValue", "Put the value in the parent object, which an @AsField method takes."),
            entry(
                    "org.springframework.beans.factory.annotation.Value",
                    "Inject the value into the bean's constructor."),
            entry("org.springframework.data.web.PageableDefault", "Put it on a Pageable parameter."),
            entry("org.springframework.data.web.SortDefault", "Put it on a Pageable or Sort parameter."),
            entry(
                    "org.springframework.data.querydsl.binding.QuerydslPredicate",
                    "Take a record of the filters, and build the Predicate from it."),
            entry(
                    "org.springframework.security.oauth2.client.annotation.RegisteredOAuth2AuthorizedClient",
                    "Take the Authentication, and ask the authorized client manager for the client."),
            entry(
                    "org.springframework.messaging.handler.annotation.Payload",
                    "Remove it: a frame's data are the arguments."),
            entry("org.springframework.messaging.handler.annotation.Header", "Use @RequestHeader."));

    private ForeignAnnotations() {}

    public static List<Refusal> among(MergedAnnotations annotations) {
        return annotations.stream()
                .map(annotation -> annotation.getType())
                .distinct()
                .filter(type -> isForeign(type.getName()))
                .map(type -> new Refusal(
                        "@" + type.getSimpleName() + " has no meaning on this parameter of a handler.",
                        REMEDIES.getOrDefault(
                                type.getName(), "Remove it if callers are to send the value. If not: " + EXCHANGE)))
                .toList();
    }

    /** Tells whether a class gives a controller's binder other names than Jackson knows. */
    public static boolean renamesForBinder(Class<?> type) {
        return Stream.of(type.getDeclaredConstructors())
                .flatMap(constructor -> Stream.of(constructor.getParameters()))
                .flatMap(parameter -> Stream.of(parameter.getAnnotations()))
                .anyMatch(annotation -> annotation.annotationType().getName().equals(WEB + "BindParam"));
    }

    private static boolean isForeign(String name) {
        return REMEDIES.containsKey(name)
                || (LIBRARIES.stream().anyMatch(name::startsWith)
                        && !Habit.PLACES.containsKey(name)
                        && !HARMLESS.contains(name));
    }
}
