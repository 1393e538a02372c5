package dev.nexus.core.types;

import com.fasterxml.jackson.annotation.JacksonAnnotation;
import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonView;
import java.lang.annotation.Annotation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.DeserializationContextExt;
import tools.jackson.databind.introspect.AnnotationMap;
import tools.jackson.databind.json.JsonMapper;

/**
 * What Jackson's annotations on a handler's method or parameter ask for. Jackson reads them only on properties, so it
 * is shown the value as one.
 */
public final class JsonHints {

    public static final JsonHints NONE = new JsonHints(Map.of());

    private static final Set<Class<?>> BOTH_WAYS =
            Set.of(JsonView.class, JsonFormat.class, JsonPropertyDescription.class);
    private static final Set<Class<?>> SELECTING = Set.of(JsonIgnoreProperties.class, JsonIncludeProperties.class);

    private final Map<Class<?>, Annotation> annotations;

    private JsonHints(Map<Class<?>, Annotation> annotations) {
        this.annotations = annotations;
    }

    /** Reads the annotations of a method or a parameter, and those that its own annotations are composed of. */
    public static JsonHints of(Declaration declaration) {
        Map<Class<?>, Annotation> found = new LinkedHashMap<>();
        MergedAnnotations.from(declaration.annotations().toArray(Annotation[]::new)).stream()
                .filter(annotation -> annotation.getType().isAnnotationPresent(JacksonAnnotation.class)
                        && !annotation.getType().equals(JacksonAnnotationsInside.class))
                .map(MergedAnnotation::synthesize)
                .forEach(annotation -> found.putIfAbsent(annotation.annotationType(), annotation));
        return found.isEmpty() ? NONE : new JsonHints(found);
    }

    public boolean isEmpty() {
        return annotations.isEmpty();
    }

    /** Returns the class that {@code @JsonView} names. */
    public @Nullable Class<?> view() {
        return annotations.get(JsonView.class) instanceof JsonView view && view.value().length > 0
                ? view.value()[0]
                : null;
    }

    public JsonHints withoutView() {
        Map<Class<?>, Annotation> others = new LinkedHashMap<>(annotations);
        others.remove(JsonView.class);
        return new JsonHints(others);
    }

    /** Refuses what would have no effect. */
    void check(Direction direction) {
        String place = direction == Direction.INPUT ? "parameter" : "method";
        if (annotations.get(JsonView.class) instanceof JsonView view && view.value().length != 1) {
            throw new UndescribableTypeException(
                    "@JsonView on a handler's " + place + " must name exactly one view.",
                    "Name one. To join several, declare a view that extends them.");
        }
        for (Class<?> kind : annotations.keySet()) {
            if (!BOTH_WAYS.contains(kind) && !(direction == Direction.OUTPUT && SELECTING.contains(kind))) {
                throw new UndescribableTypeException(
                        "@%s has no effect on a handler's %s.".formatted(kind.getSimpleName(), place),
                        remedy(kind, direction));
            }
        }
    }

    private static String remedy(Class<?> kind, Direction direction) {
        if (direction == Direction.OUTPUT) {
            return "Return a record, and put the annotation on it or on its component.";
        }
        if (kind == JsonProperty.class) {
            return "Name the argument with @Arg(\"name\").";
        }

        return "Take a record, and put the annotation on it or on its component.";
    }

    /** Returns the property that a value of this type passes for, or null if it needs none. */
    @Nullable
    BeanProperty property(JavaType type) {
        return needsProperty()
                ? new HandlerValue(type, new AnnotationMap(new LinkedHashMap<>(annotations))).asProperty()
                : null;
    }

    private boolean needsProperty() {
        return annotations.containsKey(JsonFormat.class) || SELECTING.stream().anyMatch(annotations::containsKey);
    }

    public ObjectWriter inView(ObjectWriter writer) {
        return view() == null ? writer : writer.withView(view());
    }

    /** Returns what turns a value into the thing to write in its place, or null if it can be written as it is. */
    public @Nullable UnaryOperator<Object> formatter(JsonMapper mapper, JavaType type) {
        if (!needsProperty()) {
            return null;
        }
        JavaType holder = holder(mapper, type);
        ValueSerializer<Object> serializer =
                mapper._serializationContext().findPrimaryPropertySerializer(holder, property(holder));
        return value -> new Writing(new AtomicReference<>(value), serializer);
    }

    public Function<JsonNode, @Nullable Object> reader(JsonMapper mapper, JavaType type) {
        ObjectReader plain = mapper.readerFor(type);
        ObjectReader reader = view() == null ? plain : plain.withView(view());
        if (!needsProperty()) {
            return json -> reader.readValue(json);
        }
        JavaType holder = holder(mapper, type);
        ValueDeserializer<Object> deserializer =
                mapper._deserializationContext().findContextualValueDeserializer(holder, property(holder));
        return json -> {
            if (json.isNull()) {
                return reader.readValue(json);
            }
            try (JsonParser parser = reader.treeAsTokens(json)) {
                DeserializationContextExt context = (DeserializationContextExt) parser.objectReadContext();
                parser.nextToken();
                return ((AtomicReference<?>) deserializer.deserialize(parser, context.assignParser(parser))).get();
            }
        };
    }

    /** A reference passes its property on to its content, and takes care of subclasses and type ids as a bean does. */
    private static JavaType holder(JsonMapper mapper, JavaType type) {
        JavaType boxed = type.isPrimitive()
                ? mapper.constructType(ClassUtils.resolvePrimitiveIfNecessary(type.getRawClass()))
                : type;
        return mapper.getTypeFactory().constructReferenceType(AtomicReference.class, boxed);
    }
}
