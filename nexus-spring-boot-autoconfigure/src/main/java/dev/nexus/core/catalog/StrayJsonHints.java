package dev.nexus.core.catalog;

import com.fasterxml.jackson.annotation.JsonView;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.JsonHints;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;

/** Finds Jackson's annotations near a handler where no JSON is read or written under them. */
final class StrayJsonHints {

    private StrayJsonHints() {}

    static void check(HandlerDefinition handler, Signature signature, JsonHints result, WiringProblems problems) {
        if (result.view() == null && handler.facesClients()) {
            handler.annotated().stream()
                    .filter(place -> !place.equals(handler.method())
                            && !HandlerDefinition.annotationsOn(place, JsonView.class)
                                    .isEmpty())
                    .findFirst()
                    .ifPresent(place -> viewAround(handler, place, problems));
        }
        for (int i = 0; i < signature.slots().size(); i++) {
            boolean outsideJson = switch (signature.slots().get(i).kind()) {
                case PARENT, SUPPLIED, UPLOAD -> true;
                case NAMED, HEADER, FLATTENED, COMPOSED, PATCH, OF_CALLER, ALL_HEADERS -> false;
            };
            if (!handler.facesClients() || outsideJson) {
                checkParameter(handler, i, problems);
            }
        }
    }

    private static void viewAround(HandlerDefinition handler, AnnotatedElement place, WiringProblems problems) {
        if (place instanceof Method) {
            problems.add(
                    handler.where(),
                    "@JsonView hides nothing on an @AsCrud bean.",
                    "Remove it. Hide the property with @JsonIgnore, or replace each action with a handler that has the view.");
        } else {
            problems.add(
                    handler.where(),
                    "@JsonView hides nothing on a handler's class.",
                    "Put it on each handler's method.");
        }
    }

    private static void checkParameter(HandlerDefinition handler, int index, WiringProblems problems) {
        List<Parameter> places = Overrides.of(handler.method()).stream()
                .map(method -> method.getParameters()[index])
                .toList();
        if (!JsonHints.of(Declaration.of(places)).isEmpty()) {
            problems.add(
                    handler.where(),
                    "Jackson's annotations have no effect on the parameter '%s', which is no caller's argument."
                            .formatted(places.get(0).getName()),
                    "Move them to the parameter's class, or to the method if they are meant for its result.");
        }
    }
}
