package dev.nexus.core.habits;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The types that a controller may take or return and a handler may not, each with what to use instead. */
public final class ForeignTypes {

    private static final String SPRING = "org.springframework.";
    private static final String REQUEST =
            "Take the request (a ServerWebExchange, or an HttpServletRequest), or a Call, and get it from there.";
    private static final String NO_VIEWS =
            "Handlers render no views. Return the data, or keep the page in a controller.";
    private static final String THROW = "Throw it, in an ErrorResponseException, and return the value of a success.";
    private static final String LATER = "Return the value itself, since a handler may block, or a CompletionStage.";
    private static final String STREAM = "Return a Flux, and serve it with @AsSse.";
    private static final String ENTITY = "Return a ResponseEntity, or use call.responseHeaders().";
    private static final String SELECTION =
            "Put what is costly in an @AsField method, which runs only if it is selected.";

    private static final List<String> LIBRARIES = List.of(
            SPRING + "web.",
            SPRING + "http.",
            SPRING + "ui.",
            SPRING + "graphql.",
            SPRING + "security.",
            SPRING + "data.web.",
            SPRING + "messaging.",
            "graphql.",
            "jakarta.servlet.");

    private static final Map<String, String> PARAMETERS = Map.ofEntries(
            entry(
                    SPRING + "validation.Errors",
                    "Remove it: invalid input never reaches a handler. An @ExceptionHandler for NexusException can shape the answer."),
            entry(SPRING + "ui.Model", NO_VIEWS),
            entry(SPRING + "ui.ModelMap", NO_VIEWS),
            entry(SPRING + "http.HttpEntity", "Take the body with @RequestBody, and the headers with @RequestHeader."),
            entry(SPRING + "http.HttpHeaders", "Put @RequestHeader on it."),
            entry(
                    SPRING + "http.codec.multipart.Part",
                    "Take a FilePart for a file, and a String or a record for a field."),
            entry(SPRING + "http.codec.multipart.PartEvent", "Take a FilePart for each file."),
            entry(SPRING + "web.multipart.MultipartFile", "Take a FilePart. Only Spring MVC has a MultipartFile."),
            entry(SPRING + "graphql.data.ArgumentValue", "Take an Omittable."),
            entry(SPRING + "graphql.data.pagination.Subrange", "Take a Pageable."),
            entry(SPRING + "data.domain.ScrollPosition", "Take a Pageable."),
            entry(SPRING + "data.domain.Limit", "Take an int, and pass Limit.of(limit) on."),
            entry(SPRING + "data.domain.Pageable", "Declare it as a Pageable, with no annotation but Spring Data's."),
            entry(SPRING + "data.domain.Sort", "Declare it as a Sort, with no annotation but Spring Data's."),
            entry(SPRING + "data.web.PagedResourcesAssembler", "Return the Page, or a PagedModel of it."),
            entry(SPRING + "security.core.userdetails.UserDetails", "Put @AuthenticationPrincipal on it."),
            entry(SPRING + "security.core.AuthenticatedPrincipal", "Put @AuthenticationPrincipal on it."),
            entry(SPRING + "security.oauth2.core.OAuth2Token", "Put @AuthenticationPrincipal on it."),
            entry("org.dataloader.DataLoader", "Write an @AsField method that takes a List of parents."),
            entry("graphql.schema.DataFetchingFieldSelectionSet", SELECTION),
            entry("graphql.schema.DataFetchingEnvironment", "Take a Call. " + SELECTION),
            entry("graphql.GraphQLContext", "Take a Call, or the header that the value comes from."),
            entry(
                    "org.reactivestreams.Publisher",
                    "Take the value itself, or a List: it is read before the handler runs."),
            entry("java.io.InputStream", "Take a @RequestBody byte[], or a FilePart."),
            entry("java.io.Reader", "Take a @RequestBody String."),
            entry("java.io.OutputStream", "Return a Resource."),
            entry("java.io.Writer", "Return a ResponseEntity<String> with a content type."));

    private static final Map<String, String> RESULTS = Map.ofEntries(
            entry(SPRING + "http.ProblemDetail", THROW),
            entry(SPRING + "web.ErrorResponse", THROW),
            entry(SPRING + "http.HttpEntity", ENTITY),
            entry(SPRING + "http.HttpHeaders", ENTITY),
            entry(SPRING + "web.reactive.function.server.ServerResponse", ENTITY),
            entry(SPRING + "web.servlet.function.ServerResponse", ENTITY),
            entry(SPRING + "ui.Model", NO_VIEWS),
            entry(SPRING + "ui.ModelMap", NO_VIEWS),
            entry(SPRING + "web.reactive.result.view.View", NO_VIEWS),
            entry(SPRING + "web.reactive.result.view.Rendering", NO_VIEWS),
            entry(SPRING + "web.reactive.result.view.FragmentsRendering", NO_VIEWS),
            entry(SPRING + "web.reactive.result.view.Fragment", NO_VIEWS),
            entry(SPRING + "web.servlet.View", NO_VIEWS),
            entry(SPRING + "web.servlet.SmartView", NO_VIEWS),
            entry(SPRING + "web.servlet.ModelAndView", NO_VIEWS),
            entry(SPRING + "web.context.request.async.DeferredResult", LATER),
            entry(SPRING + "web.context.request.async.WebAsyncTask", LATER),
            entry("java.util.concurrent.Callable", LATER),
            entry(SPRING + "web.servlet.mvc.method.annotation.ResponseBodyEmitter", STREAM),
            entry(SPRING + "http.codec.ServerSentEvent", STREAM),
            entry(SPRING + "web.servlet.mvc.method.annotation.StreamingResponseBody", "Return a Resource."),
            entry(SPRING + "core.io.buffer.DataBuffer", "Return a Resource."),
            entry(SPRING + "http.converter.json.MappingJacksonValue", "Put @JsonView on the method."),
            entry(SPRING + "data.domain.Window", "Return a Slice, or a record of the items and the next position."),
            entry("graphql.execution.DataFetcherResult", "Return the data, and throw a NexusException to fail."),
            entry(
                    "org.reactivestreams.Publisher",
                    "Put the Mono or Flux outermost, as in Mono<ResponseEntity<Pet>>, and use only one."));

    private ForeignTypes() {}

    /** Returns null for a type that callers may send. */
    public static @Nullable Refusal ofParameter(Class<?> type) {
        String remedy = lookUp(PARAMETERS, type);
        if (remedy == null && !type.isEnum() && LIBRARIES.stream().anyMatch(type.getName()::startsWith)) {
            remedy = REQUEST;
        }
        return remedy == null ? null : new Refusal("A handler cannot take this " + type.getSimpleName() + ".", remedy);
    }

    /** Returns null for a type that can be written as a value. */
    public static @Nullable Refusal ofResult(Class<?> type) {
        String remedy = lookUp(RESULTS, type);
        return remedy == null
                ? null
                : new Refusal("A handler cannot return this " + type.getSimpleName() + ".", remedy);
    }

    private static @Nullable String lookUp(Map<String, String> remedies, Class<?> type) {
        return Stream.concat(
                        Stream.<Class<?>>iterate(type, found -> found != null, Class::getSuperclass),
                        interfacesOf(type))
                .map(Class::getName)
                .filter(remedies::containsKey)
                .findFirst()
                .map(remedies::get)
                .orElse(null);
    }

    private static Stream<Class<?>> interfacesOf(Class<?> type) {
        Stream<Class<?>> direct = type.isInterface()
                ? Stream.of(type.getInterfaces())
                : ClassUtils.getAllInterfacesForClassAsSet(type).stream();
        return direct.flatMap(found -> Stream.concat(Stream.of(found), interfacesOf(found)));
    }
}
