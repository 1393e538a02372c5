package dev.nexus.core.binding;

import dev.nexus.Omittable;
import dev.nexus.core.catalog.Binding;
import dev.nexus.core.catalog.Groups;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Signature;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import jakarta.validation.ValidationException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.convert.TypeDescriptor;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Fills and validates the parameters of one handler. It refuses bad input with all of its faults at once. */
public final class ArgumentBinder {

    private static final Map<Class<?>, Object> EMPTY = Map.of(
            Optional.class,
            Optional.empty(),
            OptionalInt.class,
            OptionalInt.empty(),
            OptionalLong.class,
            OptionalLong.empty(),
            OptionalDouble.class,
            OptionalDouble.empty());

    private final Method method;
    private final Object target;
    private final Conversions conversions;
    private final Constraints constraints;
    private final TextFormats formats;
    private final Wording wording;
    private final OwnTexts ownTexts;
    private final Class<?>[] parameterGroups;
    private final List<Property> jsonArguments;
    private final Set<String> names;
    private final Set<String> known;
    private final boolean refusesUnknown;
    private final boolean constrainedParameters;
    private final List<ProxyViolations.Place> places = new ArrayList<>();
    private final List<Filler> fillers = new ArrayList<>();

    ArgumentBinder(
            Operation operation,
            Object target,
            Conversions conversions,
            Constraints constraints,
            TextFormats formats,
            Wording wording) {
        Signature signature = operation.signature();
        this.method = operation.handler().method();
        this.target = target;
        this.conversions = conversions;
        this.constraints = constraints;
        this.formats = formats;
        this.wording = wording;
        this.ownTexts = new OwnTexts(operation, formats, conversions.variants());
        this.parameterGroups = Groups.of(operation.handler()).toArray(Class<?>[]::new);
        // A patch can only be checked against the value that it is applied to.
        Set<String> checkedApart = Stream.concat(
                        signature.slots(Slot.Upload.class).stream().map(Slot.Upload::argument),
                        signature.slots(Slot.Patch.class).stream().flatMap(patch -> patch.properties().stream()))
                .map(Property::name)
                .collect(Collectors.toSet());
        this.jsonArguments = signature.arguments().stream()
                .filter(argument -> !checkedApart.contains(argument.name()))
                .toList();
        this.names = signature.arguments().stream().map(Property::name).collect(Collectors.toSet());
        // A client may send back what it read, with the properties that it cannot change.
        this.known = Stream.concat(
                        names.stream(),
                        signature.slots(Slot.Patch.class).stream()
                                .flatMap(patch -> patch.object().properties().stream())
                                .flatMap(property ->
                                        Stream.concat(Stream.of(property.name()), property.aliases().stream())))
                .collect(Collectors.toSet());
        this.refusesUnknown = conversions.refusesUnknownProperties() && signature.flattened() == null;
        this.constrainedParameters = constraints.appliesToParametersOf(target.getClass(), method);
        for (int i = 0; i < signature.slots().size(); i++) {
            add(signature.slots().get(i), operation.parameterType(i), signature);
        }
    }

    /** Returns the values to call the handler with, or throws {@code INVALID_INPUT}. */
    public @Nullable Object[] bind(Sources sources) {
        Faults faults = new Faults();
        ownTexts.apply(sources);
        conversions.shapes().properties(jsonArguments, sources.arguments(), WirePath.ROOT, faults);
        if (refusesUnknown) {
            sources.arguments().propertyNames().stream()
                    .filter(name -> !known.contains(name))
                    .forEach(name -> faults.unreadable(WirePath.ROOT.key(name), "is not a known property"));
        }
        HugeNumbers.takeOut(sources.arguments(), WirePath.ROOT, faults);
        @Nullable Object[] values = new Object[fillers.size()];
        for (int i = 0; i < values.length && !faults.isFull(); i++) {
            values[i] = fillers.get(i).fill(sources, faults);
        }
        if (constrainedParameters) {
            validate(
                    faults,
                    () -> constraints.checkParameters(
                            target,
                            method,
                            values,
                            parameterGroups,
                            index -> places.get(index).path(),
                            faults));
        }
        faults.throwIfAny(wording);
        return values;
    }

    /**
     * Returns {@code INVALID_INPUT} if the failure is the bean's own validation refusing the arguments, or else itself.
     */
    public Throwable asInvalidInput(Throwable failure) {
        Faults faults = new ProxyViolations(target, method, places, conversions.variants()).in(failure);
        return faults.isEmpty() ? failure : faults.refusal(wording);
    }

    /** The application's validators may trip over the gaps that faulty values leave. The faults are the answer then. */
    private static void validate(Faults faults, Runnable validation) {
        boolean complete = faults.isEmpty();
        try {
            validation.run();
        } catch (ValidationException e) {
            if (complete) {
                throw e;
            }
        }
    }

    private void add(Slot slot, TypeDescriptor declared, Signature signature) {
        slot.visit(
                named -> addNamed(named, declared),
                header -> addHeader(header, declared),
                flattened -> addFlattened(flattened, declared, signature),
                composed -> add(
                        WirePath.ROOT, (sources, faults) -> composed.reader().apply(sources.arguments())),
                patch -> add(WirePath.ROOT, (sources, faults) ->
                        (MergePatch<Object>) current -> merge(patch, current, sources)),
                upload -> add(
                        WirePath.ROOT.key(upload.argument().name()),
                        (sources, faults) -> UploadedValues.of(upload, sources, faults)),
                supplied -> add(
                        WirePath.ROOT,
                        (sources, faults) -> supplied.wrapped()
                                ? Optional.ofNullable(sources.supply(supplied.type()))
                                : sources.supply(supplied.type())),
                caller -> add(
                        WirePath.ROOT,
                        (sources, faults) ->
                                caller.value().apply(sources.call().identity().orElse(null))),
                headers ->
                        add(WirePath.ROOT, (sources, faults) -> headers.form().apply(sources.headers())),
                parent -> add(WirePath.ROOT, (sources, faults) -> sources.parent()));
    }

    private void addNamed(Slot.Named named, TypeDescriptor declared) {
        String name = named.argument().name();
        addSent(
                WirePath.ROOT.key(name),
                named,
                declared,
                named.argument().use(),
                (sources, faults) -> sources.arguments().get(name));
    }

    private void addHeader(Slot.Header header, TypeDescriptor declared) {
        HeaderValues values = new HeaderValues(
                header, conversions, formats, header.binding().converted() ? null : ownTexts.custom(declared));
        addSent(
                WirePath.ROOT.key(header.header().name()),
                header,
                declared,
                header.header().use(),
                values::read);
    }

    private void addFlattened(Slot.Flattened flattened, TypeDescriptor declared, Signature signature) {
        List<String> foreign = names.stream()
                .filter(name -> flattened.object().property(name) == null)
                .toList();
        boolean alone = signature.slots(Slot.Named.class).isEmpty()
                && signature.slots(Slot.Composed.class).isEmpty();
        addSent(
                WirePath.ROOT,
                flattened,
                declared,
                new TypeUse(new WireType.Ref(flattened.object().name(), Direction.INPUT), false),
                (sources, faults) -> withhold(
                        flattened.withheld(), properties(flattened, foreign, sources.arguments(), alone), faults));
    }

    private void add(WirePath path, Filler filler) {
        add(path, Scalar.JSON, filler);
    }

    private void add(WirePath path, WireType type, Filler filler) {
        places.add(new ProxyViolations.Place(path, type));
        fillers.add(filler);
    }

    private void addSent(WirePath path, Slot.Sent slot, TypeDescriptor declared, TypeUse use, Filler json) {
        Binding binding = slot.binding();
        Reading reading = binding.converted()
                ? converted(path, slot, declared, use)
                : conversions.reader(slot.type(), use.type(), binding.declaration())::read;
        Class<?>[] groups = binding.groups().toArray(Class<?>[]::new);
        boolean described = constraints.appliesTo(use.type());
        boolean opaque = binding.converted() || constraints.holdsOpaque(declared.getResolvableType());
        add(path, use.type(), (sources, faults) -> {
            Object value = json.fill(sources, faults) instanceof JsonNode node
                    ? reading.read(node, path, faults)
                    : absent(slot.type());
            if (described) {
                validate(faults, () -> constraints.check(use.type(), value, groups, path, faults));
            }
            if (opaque) {
                validate(faults, () -> constraints.checkOpaque(value, binding.converted(), groups, path, faults));
            }
            return value;
        });
    }

    private Reading converted(WirePath path, Slot.Sent slot, TypeDescriptor declared, TypeUse use) {
        TextReader reader = TextReader.of(formats.service(), declared);
        if (!reader.canRead()) {
            throw new MissingConverterException(path.toString(), reader.item().getType());
        }
        return new ConvertedValues(reader, slot.type(), use)::read;
    }

    private static @Nullable Object absent(JavaType type) {
        if (type.hasRawClass(Omittable.class)) {
            return Omittable.omitted();
        }
        return EMPTY.get(type.getRawClass());
    }

    /** Returns the object that a flattened parameter is read from. */
    private static ObjectNode properties(
            Slot.Flattened flattened, List<String> foreign, ObjectNode arguments, boolean alone) {
        ObjectNode object = alone ? arguments : arguments.objectNode().setAll(arguments);
        flattened.filledBy().forEach((property, argument) -> {
            List<String> aliases = Objects.requireNonNull(flattened.object().property(property))
                    .aliases();
            object.remove(aliases);
            object.remove(property);
            if (arguments.has(argument)) {
                object.set(property, arguments.get(argument));
            }
        });
        object.remove(foreign);
        NamedType.Tag tag = flattened.object().tag();
        if (tag != null && tag.property() != null) {
            object.put(tag.property(), tag.value());
        }
        return object;
    }

    /** Drops properties under every spelling. Their constraints are not the caller's to meet. */
    private ObjectNode withhold(List<Property> withheld, ObjectNode object, Faults faults) {
        for (Property property : withheld) {
            conversions.shapes().useOwnName(property, object);
            object.properties()
                    .removeIf(entry ->
                            entry.getKey().equalsIgnoreCase(property.name()) && !names.contains(entry.getKey()));
            faults.hide(WirePath.ROOT.key(property.name()));
        }
        return object;
    }

    /** It runs once the stored value has been loaded, perhaps on another thread. */
    private Object merge(Slot.Patch patch, Object current, Sources sources) {
        LocaleContext outer = LocaleContextHolder.getLocaleContext();
        LocaleContextHolder.setLocaleContext(sources.call()::locale);
        try {
            Faults faults = new Faults();
            Object merged = new Merger(conversions, faults)
                    .object(
                            current,
                            patch.type(),
                            patch.properties(),
                            sources.arguments().deepCopy(),
                            WirePath.ROOT);
            WireType type = new WireType.Ref(patch.object().name(), Direction.INPUT);
            validate(faults, () -> constraints.check(type, merged, parameterGroups, WirePath.ROOT, faults));
            faults.throwIfAny(wording);
            return merged;
        } finally {
            LocaleContextHolder.setLocaleContext(outer);
        }
    }

    @FunctionalInterface
    private interface Reading {

        @Nullable
        Object read(JsonNode json, WirePath path, Faults faults);
    }

    @FunctionalInterface
    private interface Filler {
        @Nullable
        Object fill(Sources sources, Faults faults);
    }
}
