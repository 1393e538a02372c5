package dev.nexus.core.catalog;

import dev.nexus.Transport;
import dev.nexus.core.habits.ForeignTypes;
import dev.nexus.core.habits.Refusal;
import dev.nexus.core.types.Accessor;
import dev.nexus.core.types.Containers;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.Described;
import dev.nexus.core.types.JsonHints;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeDescriber;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.wiring.WiringProblems;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JavaType;

/** Takes a handler's return type apart, down to the value that goes on the wire. */
final class ResultReader {

    private static final String SERVER_SENT_EVENT = "org.springframework.http.codec.ServerSentEvent";

    private final TypeDescriber types;
    private final WiringProblems problems;

    ResultReader(TypeDescriber types, WiringProblems problems) {
        this.types = types;
        this.problems = problems;
    }

    Result read(HandlerDefinition handler, Signature signature) {
        Layer layer = new Layer(
                ResolvableType.forMethodParameter(new MethodParameter(handler.method(), -1), handler.owner()),
                Declaration.of(Overrides.of(handler.method())),
                false);
        JsonHints hints = JsonHints.of(layer.declaration());
        StrayJsonHints.check(handler, signature, hints, problems);
        Result.Delivery delivery = Result.Delivery.DIRECT;
        if (layer.is(Mono.class) || layer.is(CompletionStage.class)) {
            delivery = Result.Delivery.LATER;
            layer = layer.is(Mono.class) ? layer.inside(Mono.class, true) : layer.inside(CompletionStage.class, false);
        } else if (layer.is(Publisher.class)) {
            delivery = Result.Delivery.STREAM;
            layer = layer.inside(Publisher.class, false);
        }
        boolean stream = delivery == Result.Delivery.STREAM;
        boolean entity =
                stream ? layer.type().toClass().getName().equals(SERVER_SENT_EVENT) : layer.is(ResponseEntity.class);
        if (entity) {
            onlyOn(stream ? Transport.SSE : Transport.REST, handler, layer);
            layer = layer.inside(layer.type().toClass(), false);
        }
        if (layer.is(Optional.class) && !stream) {
            layer = layer.inside(Optional.class, true);
        }
        Slot.Parent parent = signature.parent();
        if (parent != null && parent.batched()) {
            layer = perParent(handler, parent, layer, stream);
        }
        JavaType type = types.javaType(layer.type());
        return new Result(delivery, describe(handler, layer, type, hints, stream, entity), type, entity, hints);
    }

    private Layer perParent(HandlerDefinition handler, Slot.Parent parent, Layer layer, boolean stream) {
        if (stream
                || !layer.is(Map.class)
                || !layer.type().asMap().getGeneric(0).toClass().isAssignableFrom(parent.javaClass())) {
            problems.add(
                    handler.where(),
                    "An @AsField method that takes a List of parents must give a Map from each to its value.",
                    "Return Map<" + parent.javaClass().getSimpleName() + ", V>, or a Mono of it.");
            return layer;
        }
        return new Layer(layer.type().asMap().getGeneric(1), layer.declaration().content(), true);
    }

    private @Nullable Described describe(
            HandlerDefinition handler, Layer layer, JavaType type, JsonHints hints, boolean stream, boolean entity) {
        if (type.hasRawClass(void.class) || type.hasRawClass(Void.class)) {
            if (stream) {
                problems.add(handler.where(), "A Flux of Void has nothing to stream.", "Return Mono<Void>.");
            }
            return null;
        }
        // In a ResponseEntity, a problem is a body like any other.
        Refusal refusal = entity && layer.is(ProblemDetail.class)
                ? null
                : ForeignTypes.ofResult(layer.type().toClass());
        if (refusal != null) {
            problems.add(handler.where(), refusal.problem(), refusal.remedy());
            return null;
        }
        if (layer.is(Resource.class) && !stream) {
            onlyOn(Transport.REST, handler, layer);
            return new Described(new TypeUse(Scalar.FILE, layer.mayBeAbsent()), Accessor.IDENTITY);
        }
        Described value = types.output(type, layer.declaration(), hints, handler.where());
        if (stream) {
            return new Described(value.use().withNullable(Containers.isWrapper(type)), value.view());
        }
        return layer.mayBeAbsent() ? value.orNull() : value;
    }

    private void onlyOn(Transport transport, HandlerDefinition handler, Layer layer) {
        if (handler.exposures().stream().anyMatch(exposure -> exposure.transport() != transport)) {
            problems.add(
                    handler.where(),
                    "Only %s can send a %s."
                            .formatted(transport, layer.type().toClass().getSimpleName()),
                    "Return a plain value, or serve the other transports from another method.");
        }
    }

    /** A type on the way in, and whether something around it may be empty. */
    private record Layer(ResolvableType type, Declaration declaration, boolean mayBeAbsent) {

        boolean is(Class<?> kind) {
            return kind.isAssignableFrom(type.toClass());
        }

        Layer inside(Class<?> wrapper, boolean mayBeEmpty) {
            return new Layer(type.as(wrapper).getGeneric(0), declaration.content(), mayBeAbsent || mayBeEmpty);
        }
    }
}
