package dev.nexus.core.catalog;

import dev.nexus.AsField;
import dev.nexus.AsGrpc;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsSubscription;
import dev.nexus.AsWs;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpMethod;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Reads the annotations that expose one method. */
final class ExposureReader {

    private static final List<Class<? extends Annotation>> ANNOTATIONS = List.of(
            AsRest.class,
            AsSse.class,
            AsQuery.class,
            AsMutation.class,
            AsSubscription.class,
            AsField.class,
            AsWs.class,
            AsGrpc.class);
    private static final List<String> METHODS = List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    private final Method method;
    private final AppService service;
    private final String where;
    private final WiringProblems problems;
    private final List<Exposure> exposures = new ArrayList<>();

    ExposureReader(Method method, AppService service, String where, WiringProblems problems) {
        this.method = method;
        this.service = service;
        this.where = where;
        this.problems = problems;
    }

    static boolean isHandler(Method method) {
        MergedAnnotations annotations = MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
        return ANNOTATIONS.stream().anyMatch(annotations::isPresent);
    }

    /** Normalises a path that must have no variables. */
    static String fixedPath(String text, String where, WiringProblems problems) {
        try {
            PathTemplate path = PathTemplate.parse(text);
            if (path.variables().isEmpty()) {
                return path.toString();
            }
            problems.add(where, "The path '" + text + "' cannot have variables.", "Pass the value as an argument.");
        } catch (IllegalArgumentException e) {
            problems.add(where, String.valueOf(e.getMessage()), "Write a path such as /events.");
        }
        return "/";
    }

    List<Exposure> read() {
        each(AsRest.class, this::rest);
        each(AsSse.class, sse -> new Exposure.Sse(mounted(sse.value())));
        each(AsQuery.class, query -> new Exposure.GraphQl(Exposure.Root.QUERY, named(query.value())));
        each(AsMutation.class, mutation -> new Exposure.GraphQl(Exposure.Root.MUTATION, named(mutation.value())));
        each(
                AsSubscription.class,
                subscription -> new Exposure.GraphQl(Exposure.Root.SUBSCRIPTION, named(subscription.value())));
        each(AsField.class, field -> new Exposure.Computed(named(field.value())));
        each(
                AsWs.class,
                socket -> new Exposure.Socket(
                        fixedPath(socket.path(), where, problems), socket.type().strip()));
        each(AsGrpc.class, grpc -> Exposure.Grpc.of(service, named(grpc.value())));
        return List.copyOf(exposures);
    }

    private <A extends Annotation> void each(Class<A> kind, Function<A, Exposure> reader) {
        for (A annotation : HandlerDefinition.annotationsOn(method, kind)) {
            try {
                exposures.add(reader.apply(annotation));
            } catch (IllegalArgumentException e) {
                problems.add(
                        where,
                        String.valueOf(e.getMessage()),
                        kind == AsRest.class
                                ? "Write a route such as @AsRest(\"GET /pets/{id}\")."
                                : "Write a path such as /pets/{id}/changes.");
            }
        }
    }

    private Exposure rest(AsRest rest) {
        String[] parts = rest.value().strip().split("\\s+", 2);
        String verb = parts[0].toUpperCase(Locale.ROOT);
        if (parts.length < 2 || !METHODS.contains(verb)) {
            throw new IllegalArgumentException("The route '%s' is not one of %s followed by a path."
                    .formatted(rest.value(), String.join(", ", METHODS)));
        }
        int status = rest.status() != 0 ? rest.status() : annotatedStatus();
        if (status != 0 && (status < 200 || status > 399)) {
            problems.add(
                    where,
                    status + " is not the status of a success.",
                    "Give a status from 200 to 399, and throw a NexusException to fail.");
        }
        return new Exposure.Rest(HttpMethod.valueOf(verb), mounted(parts[1]), status);
    }

    private int annotatedStatus() {
        ResponseStatus annotated = Stream.<AnnotatedElement>of(method, service.type())
                .flatMap(place -> HandlerDefinition.annotationsOn(place, ResponseStatus.class).stream())
                .findFirst()
                .orElse(null);
        if (annotated != null && !annotated.reason().isEmpty()) {
            problems.add(
                    where,
                    "The reason in @ResponseStatus would replace the handler's result with an error page.",
                    "Remove the reason, or throw a NexusException with that message.");
        }
        return annotated == null ? 0 : annotated.code().value();
    }

    private PathTemplate mounted(String path) {
        return PathTemplate.parse(path).under(service.module().restPrefix());
    }

    private String named(String given) {
        return given.isBlank() ? method.getName() : given.strip();
    }
}
