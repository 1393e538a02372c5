package dev.nexus.core.catalog;

import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.core.types.Containers;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.WireType;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Flux;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.node.ObjectNode;

/** How one parameter of a handler is filled. */
public sealed interface Slot {

    /** With a value that the caller sends, and that is read as its Java type. */
    sealed interface Sent extends Slot {

        JavaType type();

        Binding binding();
    }

    /** From the argument of one name. */
    record Named(Property argument, JavaType type, Binding binding) implements Sent {

        public Named(Property argument, JavaType type) {
            this(argument, type, Binding.PLAIN);
        }

        /** Tells whether, as a body, it is the text or the bytes themselves rather than JSON. */
        public boolean isRaw() {
            JavaType held = Containers.isWrapper(type) ? type.containedTypeOrUnknown(0) : type;
            return held.hasRawClass(String.class) || held.hasRawClass(byte[].class);
        }
    }

    /** From a request header or a cookie, whose name is the property's. */
    record Header(Property header, JavaType type, Binding binding) implements Sent {}

    /**
     * From many arguments, one per property.
     *
     * @param filledBy for each property that a named parameter fills as well, the name of that argument
     * @param withheld the properties that are no arguments, and that a caller cannot set
     */
    record Flattened(
            NamedType.ObjectType object,
            JavaType type,
            Map<String, String> filledBy,
            List<Property> withheld,
            Binding binding)
            implements Sent {

        public Flattened(
                NamedType.ObjectType object, JavaType type, Map<String, String> filledBy, List<Property> withheld) {
            this(object, type, filledBy, withheld, Binding.PLAIN);
        }
    }

    /**
     * From several arguments that are not its properties, as a {@code Pageable} is.
     *
     * @param reader makes the value from arguments that have the right shape
     * @param writer adds the arguments that stand for a value. It throws {@link IllegalArgumentException} if none do.
     */
    record Composed(
            List<Property> arguments, Function<ObjectNode, Object> reader, BiConsumer<Object, ObjectNode> writer)
            implements Slot {}

    /** With a {@code MergePatch} of these properties of an object, which are arguments. */
    record Patch(NamedType.ObjectType object, JavaType type, List<Property> properties) implements Slot {}

    /**
     * From the uploaded files of one name.
     *
     * @param file the class of one file
     * @param declared the parameter's class: the same, or one that holds files
     */
    record Upload(Property argument, Class<?> file, Class<?> declared) implements Slot {

        static boolean takesMany(Class<?> declared) {
            return declared == List.class || declared == Flux.class || declared.isArray();
        }

        public boolean many() {
            return takesMany(declared);
        }
    }

    /**
     * By Nexus, as for {@link Call}.
     *
     * @param wrapped whether the parameter is an {@code Optional}
     * @param optional whether the handler can do without it
     */
    record Supplied(Class<?> type, boolean wrapped, boolean optional) implements Slot {}

    /**
     * With what follows from who is calling, such as a principal.
     *
     * @param optional whether the handler takes anonymous callers
     */
    record OfCaller(Function<@Nullable Identity, @Nullable Object> value, boolean optional) implements Slot {}

    /** With all of the request's headers, in some form. */
    record AllHeaders(Function<HttpHeaders, Object> form) implements Slot {}

    /**
     * With the object that a computed field belongs to.
     *
     * @param type an object or a union
     * @param batched whether the handler takes a {@code List} of parents and gives a {@code Map} from each to its value
     */
    record Parent(WireType.Ref type, Class<?> javaClass, boolean batched) implements Slot {}
}
