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
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Flux;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.node.ObjectNode;

/** How one parameter of a handler is filled. */
public sealed interface Slot {

    /** Names the case, for a switch expression that needs no data or must not allocate. */
    Kind kind();

    /** Runs the action of this case. */
    default void visit(
            Consumer<Named> named,
            Consumer<Header> header,
            Consumer<Flattened> flattened,
            Consumer<Composed> composed,
            Consumer<Patch> patch,
            Consumer<Upload> upload,
            Consumer<Supplied> supplied,
            Consumer<OfCaller> ofCaller,
            Consumer<AllHeaders> allHeaders,
            Consumer<Parent> parent) {
        Runnable action = switch (kind()) {
            case NAMED -> () -> named.accept((Named) this);
            case HEADER -> () -> header.accept((Header) this);
            case FLATTENED -> () -> flattened.accept((Flattened) this);
            case COMPOSED -> () -> composed.accept((Composed) this);
            case PATCH -> () -> patch.accept((Patch) this);
            case UPLOAD -> () -> upload.accept((Upload) this);
            case SUPPLIED -> () -> supplied.accept((Supplied) this);
            case OF_CALLER -> () -> ofCaller.accept((OfCaller) this);
            case ALL_HEADERS -> () -> allHeaders.accept((AllHeaders) this);
            case PARENT -> () -> parent.accept((Parent) this);
        };
        action.run();
    }

    /** Returns the arguments that it declares itself, which leaves out the properties of an object. */
    default List<Property> ownArguments() {
        return switch (kind()) {
            case NAMED -> List.of(((Named) this).argument());
            case COMPOSED -> ((Composed) this).arguments();
            case UPLOAD -> List.of(((Upload) this).argument());
            case HEADER, FLATTENED, PATCH, SUPPLIED, OF_CALLER, ALL_HEADERS, PARENT -> List.of();
        };
    }

    /** With a value that the caller sends, and that is read as its Java type. */
    sealed interface Sent extends Slot {

        JavaType type();

        Binding binding();

        /** Returns the one argument or header that holds the value, or null if many do. */
        @Nullable
        Property property();
    }

    /** From the argument of one name. */
    record Named(Property argument, JavaType type, Binding binding) implements Sent {

        public Named(Property argument, JavaType type) {
            this(argument, type, Binding.PLAIN);
        }

        @Override
        public Property property() {
            return argument;
        }

        /** Tells whether, as a body, it is the text or the bytes themselves rather than JSON. */
        public boolean isRaw() {
            JavaType held = Containers.isWrapper(type) ? type.containedTypeOrUnknown(0) : type;
            return held.hasRawClass(String.class) || held.hasRawClass(byte[].class);
        }

        @Override
        public Kind kind() {
            return Kind.NAMED;
        }
    }

    /** From a request header or a cookie, whose name is the property's. */
    record Header(Property header, JavaType type, Binding binding) implements Sent {

        @Override
        public Property property() {
            return header;
        }

        @Override
        public Kind kind() {
            return Kind.HEADER;
        }
    }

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

        @Override
        public @Nullable Property property() {
            return null;
        }

        @Override
        public Kind kind() {
            return Kind.FLATTENED;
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
            implements Slot {

        @Override
        public Kind kind() {
            return Kind.COMPOSED;
        }
    }

    /** With a {@code MergePatch} of these properties of an object, which are arguments. */
    record Patch(NamedType.ObjectType object, JavaType type, List<Property> properties) implements Slot {

        @Override
        public Kind kind() {
            return Kind.PATCH;
        }
    }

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

        @Override
        public Kind kind() {
            return Kind.UPLOAD;
        }
    }

    /**
     * By Nexus, as for {@link Call}.
     *
     * @param wrapped whether the parameter is an {@code Optional}
     * @param optional whether the handler can do without it
     */
    record Supplied(Class<?> type, boolean wrapped, boolean optional) implements Slot {

        @Override
        public Kind kind() {
            return Kind.SUPPLIED;
        }
    }

    /**
     * With what follows from who is calling, such as a principal.
     *
     * @param optional whether the handler takes anonymous callers
     */
    record OfCaller(Function<@Nullable Identity, @Nullable Object> value, boolean optional) implements Slot {

        @Override
        public Kind kind() {
            return Kind.OF_CALLER;
        }
    }

    /** With all of the request's headers, in some form. */
    record AllHeaders(Function<HttpHeaders, Object> form) implements Slot {

        @Override
        public Kind kind() {
            return Kind.ALL_HEADERS;
        }
    }

    /**
     * With the object that a computed field belongs to.
     *
     * @param type an object or a union
     * @param batched whether the handler takes a {@code List} of parents and gives a {@code Map} from each to its value
     */
    record Parent(WireType.Ref type, Class<?> javaClass, boolean batched) implements Slot {

        @Override
        public Kind kind() {
            return Kind.PARENT;
        }
    }

    /** One constant for each case. */
    enum Kind {
        NAMED,
        HEADER,
        FLATTENED,
        COMPOSED,
        PATCH,
        UPLOAD,
        SUPPLIED,
        OF_CALLER,
        ALL_HEADERS,
        PARENT
    }
}
