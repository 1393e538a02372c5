package dev.nexus.core.catalog;

import dev.nexus.Transport;
import dev.nexus.core.habits.Place;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpMethod;
import org.springframework.stereotype.Controller;

/** Finds what would change a controller method, on a handler or its class, that cannot have that effect there. */
final class ControllerHabitsCheck {

    private static final String WEB = "org.springframework.web.bind.annotation.";
    private static final String GRAPHQL = "org.springframework.graphql.data.method.annotation.";
    private static final List<String> CONDITIONS = List.of("params", "headers", "consumes", "produces", "version");

    private final HandlerDefinition handler;
    private final WiringProblems problems;
    private final MergedAnnotations onMethod;
    private final MergedAnnotations onClass;
    private final List<Exposure.Http> routes;

    ControllerHabitsCheck(HandlerDefinition handler, WiringProblems problems) {
        this.handler = handler;
        this.problems = problems;
        this.onMethod = annotations(handler.method());
        this.onClass = annotations(handler.service().type());
        this.routes = handler.exposures().stream()
                .filter(Exposure.Http.class::isInstance)
                .map(Exposure.Http.class::cast)
                .toList();
    }

    private static MergedAnnotations annotations(AnnotatedElement element) {
        return MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
    }

    void check(Signature signature) {
        boolean mapped = checkMappings();
        if (routes.isEmpty()) {
            return;
        }
        if (!mapped) {
            checkClassMapping(onClass.get(WEB + "RequestMapping"));
        }
        if (onMethod.isPresent(WEB + "CrossOrigin") || onClass.isPresent(WEB + "CrossOrigin")) {
            refuse(
                    "@CrossOrigin does not reach a handler's route.",
                    "Remove it, and allow the origins with nexus.cors.allowed-origins or a global CORS mapping.");
        }
        if (onMethod.isPresent(WEB + "ModelAttribute") || onClass.isPresent(WEB + "SessionAttributes")) {
            refuse(
                    "@ModelAttribute on a method and @SessionAttributes need a model, which a handler does not have.",
                    "Keep pages in a controller, and move the handler to a class without them.");
        }
        checkPlaces(signature);
    }

    /** Tells whether the method is a controller's too, which gives the mapping annotations their meaning. */
    private boolean checkMappings() {
        List<String> mappings = Stream.of(
                        WEB + "RequestMapping",
                        "org.springframework.web.service.annotation.HttpExchange",
                        GRAPHQL + "SchemaMapping",
                        GRAPHQL + "BatchMapping",
                        "org.springframework.messaging.handler.annotation.MessageMapping")
                .map(onMethod::get)
                .filter(MergedAnnotation::isPresent)
                .map(mapping -> mapping.getRoot().getType().getSimpleName())
                .filter(name -> !name.endsWith("Exchange") || onClass.isPresent(Controller.class))
                .toList();
        if (!mappings.isEmpty() && !onClass.isPresent(Controller.class)) {
            refuse(
                    "@" + mappings.get(0) + " serves nothing, since the class is no controller.",
                    "Use @AsRest, @AsQuery or their kin in its place, or make the class a @RestController.");
        }
        return !mappings.isEmpty();
    }

    private void checkClassMapping(MergedAnnotation<Annotation> mapping) {
        if (!mapping.isPresent()) {
            return;
        }
        List<String> prefixes = Stream.of(mapping.getStringArray("path"))
                .map(prefix -> ("/" + prefix + "/").replaceAll("/+", "/"))
                .toList();
        for (Exposure.Http route : routes) {
            if (!prefixes.isEmpty() && prefixes.stream().noneMatch((route.path() + "/")::contains)) {
                refuse(
                        "The class's @RequestMapping does not put %s in front of the route %s."
                                .formatted(prefixes.get(0), route.path()),
                        "Write the whole path in the route, or move the handler to a class without the mapping.");
            }
        }
        for (String condition : CONDITIONS) {
            boolean onlyJson = mapping.getValue(condition).orElse("") instanceof String[] values
                    && List.of(values).equals(List.of("application/json"));
            if (mapping.hasNonDefaultValue(condition) && !onlyJson) {
                refuse(
                        "The '" + condition + "' of the class's @RequestMapping does not apply to a handler.",
                        "Move it to the controller's own methods, or the handler to another class.");
            }
        }
    }

    private void checkPlaces(Signature signature) {
        for (Slot.Named named : signature.slots(Slot.Named.class)) {
            String name = named.argument().name();
            if (named.binding().place() == Place.PATH
                    && routes.stream()
                            .noneMatch(route -> route.path().variables().contains(name))) {
                refuse(
                        "@PathVariable names '" + name + "', which no route of the handler has.",
                        "Add {" + name + "} to the path, or correct the name.");
            }
        }
        long bodies = signature.slots(Slot.Sent.class).stream()
                .filter(slot -> slot.binding().place() == Place.BODY)
                .count();
        boolean beside =
                signature.body() != null && !signature.slots(Slot.Upload.class).isEmpty();
        if (bodies > 1 || beside) {
            refuse("A request has only one body.", "Take one record that holds the values, or use @RequestPart.");
        }
        if (bodies > 0
                && routes.stream()
                        .anyMatch(route -> route.transport() == Transport.SSE
                                || List.of(HttpMethod.GET, HttpMethod.HEAD).contains(route.method()))) {
            refuse(
                    "@RequestBody is on a route whose requests have no body.",
                    "Remove it, so that the values come from the query, or use POST.");
        }
    }

    /** Refuses the methods that a controller would run before each of its own. */
    static void checkClass(AppService service, List<Method> methods, WiringProblems problems) {
        for (Method method : methods) {
            MergedAnnotations found = annotations(method);
            boolean model = found.isPresent(WEB + "ModelAttribute") && !found.isPresent(WEB + "RequestMapping");
            if (found.isPresent(WEB + "InitBinder") || (model && !ExposureReader.isHandler(method))) {
                problems.add(
                        HandlerScanner.where(service.type(), method),
                        "An @InitBinder or @ModelAttribute method does not run for the routes of its class's handlers.",
                        "Use a Converter, a constraint, @JsonIgnore or a Middleware, or move the handlers to another class.");
            }
        }
    }

    private void refuse(String problem, String remedy) {
        problems.add(handler.where(), problem, remedy);
    }
}
