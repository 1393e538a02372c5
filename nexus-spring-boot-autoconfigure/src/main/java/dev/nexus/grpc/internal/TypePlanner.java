package dev.nexus.grpc.internal;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.grpc.internal.ProtoFile.Constant;
import dev.nexus.grpc.internal.ProtoFile.Enumeration;
import dev.nexus.grpc.internal.ProtoFile.Field;
import dev.nexus.grpc.internal.ProtoFile.Label;
import dev.nexus.grpc.internal.ProtoFile.Message;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import tools.jackson.databind.node.ObjectNode;

/** Turns wire types into the messages and enums of one file. Input messages bear {@link SharedShapes#INPUT_MARK}. */
final class TypePlanner {

    private static final Map<Class<?>, String> KEY_TYPES = Map.of(
            Byte.class,
            "int32",
            Short.class,
            "int32",
            Integer.class,
            "int32",
            Long.class,
            "int64",
            Boolean.class,
            "bool");

    private final WireTypes types;
    private final WiringProblems problems;
    private final CarrierCheck carriers;
    private final Set<WireType.Ref> started = new HashSet<>();
    private final List<Message> messages = new ArrayList<>();
    private final Map<String, Enumeration> enums = new TreeMap<>();

    TypePlanner(WireTypes types, WiringProblems problems) {
        this.types = types;
        this.problems = problems;
        this.carriers = new CarrierCheck(types, problems);
    }

    List<Message> messages() {
        return messages;
    }

    List<Enumeration> enums() {
        return List.copyOf(enums.values());
    }

    List<Field> request(Operation operation, Catalog catalog) {
        Slot.Flattened flattened = operation.signature().flattened();
        if (flattened != null) {
            carriers.checkObject(flattened.object());
        }
        return fields(Member.ofArguments(operation, catalog, problems), Direction.INPUT);
    }

    /** Returns the one field of a message that holds a result. */
    Field result(TypeUse use, ResolvableType java, boolean optional, String where) {
        carriers.checkValue(use.type(), java, Declaration.NOT_NULL, where);
        return only(use.type(), java, optional);
    }

    private List<Field> fields(List<Member> members, Direction direction) {
        List<Field> fields = new ArrayList<>();
        for (Member member : members) {
            Property property = member.property();
            Declared declared = member.declared();
            carriers.checkValue(property.use().type(), declared.type(), declared.declaration(), declared.where());
            boolean optional = property.use().nullable()
                    || (direction == Direction.INPUT && property.presence() != Presence.ALWAYS);
            Form form = form(property.use().type(), declared.type(), optional, member.omittable());
            fields.add(form.field(ProtoNames.field(property), member.number(), property.documentation()));
        }
        if (members.stream()
                .anyMatch(member ->
                        member.omittable() && takesNull(member.property().use()))) {
            fields.add(new Form(Label.REPEATED, null, "string")
                    .field(
                            ProtoFile.NULL_FIELDS,
                            ProtoFile.NULL_FIELDS_NUMBER,
                            new Documentation("The fields that are null, as opposed to left out", null)));
        }
        fields.sort(Comparator.comparingInt(Field::number));
        return fields;
    }

    private static boolean takesNull(TypeUse use) {
        return use.nullable()
                || (use.type() instanceof WireType.MapOf map && map.value().nullable());
    }

    /** Lists and maps have no presence, so an omittable one goes into a message of its own. */
    private Form form(WireType type, ResolvableType declared, boolean optional, boolean omittable) {
        ResolvableType java = Declared.unwrap(declared);
        return type.match(
                scalar -> single(type, java, optional),
                list -> omittable
                        ? single(type, java, optional)
                        : new Form(Label.REPEATED, null, nameOf(list.element().type(), CarrierCheck.elementOf(java))),
                map -> omittable || isStruct(type, java)
                        ? single(type, java, optional)
                        : new Form(
                                Label.MAP,
                                KEY_TYPES.getOrDefault(
                                        java.asMap().getGeneric(0).toClass(), "string"),
                                nameOf(map.value().type(), java.asMap().getGeneric(1))),
                ref -> single(type, java, optional));
    }

    private Form single(WireType type, ResolvableType java, boolean optional) {
        String name = nameOf(type, java);
        boolean hasPresence = type instanceof Scalar ? name.startsWith(ProtoFile.WELL_KNOWN) : !enums.containsKey(name);
        return new Form(optional && !hasPresence ? Label.OPTIONAL : Label.PLAIN, null, name);
    }

    private static boolean isStruct(WireType type, ResolvableType java) {
        return type instanceof WireType.MapOf map
                ? map.value().type() == Scalar.JSON
                : type == Scalar.JSON && java.toClass() == ObjectNode.class;
    }

    String nameOf(WireType type, ResolvableType declared) {
        ResolvableType java = Declared.unwrap(declared);
        if (isStruct(type, java)) {
            return ProtoFile.STRUCT;
        }
        return type.match(
                scalar -> nameOf(scalar), list -> wrapper(list, java), map -> wrapper(map, java), this::define);
    }

    private String wrapper(WireType type, ResolvableType java) {
        Field only = only(type, java, false);
        String keys = only.keyType() == null || only.keyType().equals("string")
                ? ""
                : "By" + StringUtils.capitalize(only.keyType());
        String name = StringUtils.capitalize(StringUtils.unqualify(only.type()))
                + keys
                + (only.label() == Label.MAP ? "Map" : "List");
        messages.add(new Message(name, Documentation.NONE, List.of(only)));
        return name;
    }

    private Field only(WireType type, ResolvableType java, boolean optional) {
        Form form = form(type, java, optional, false);
        String name = form.label() == Label.REPEATED ? "items" : form.label() == Label.MAP ? "entries" : "value";
        return form.field(name, 1, Documentation.NONE);
    }

    private static String nameOf(Scalar scalar) {
        return switch (scalar) {
            case BOOLEAN -> "bool";
            case INT -> "int32";
            case LONG -> "int64";
            case DOUBLE -> "double";
            case BYTES, FILE -> "bytes";
            case DATE_TIME -> ProtoFile.WELL_KNOWN + "Timestamp";
            case DURATION -> ProtoFile.WELL_KNOWN + "Duration";
            case JSON -> ProtoFile.VALUE;
            case STRING, BIG_INTEGER, BIG_DECIMAL, UUID, URI, DATE, LOCAL_TIME, TIME, LOCAL_DATE_TIME -> "string";
        };
    }

    private String define(WireType.Ref ref) {
        return types.resolve(ref)
                .match(
                        object -> define(ref, object, () -> {
                            carriers.checkObject(object);
                            return fields(Member.of(object, ref.direction(), problems), ref.direction());
                        }),
                        constants -> {
                            enums.computeIfAbsent(constants.name(), name -> enumeration(constants));
                            return constants.name();
                        },
                        union -> define(ref, union, () -> variants(union)));
    }

    private String define(WireType.Ref ref, NamedType type, Supplier<List<Field>> fields) {
        String name = ref.direction() == Direction.INPUT ? type.name() + SharedShapes.INPUT_MARK : type.name();
        if (started.add(ref)) {
            messages.add(new Message(name, type.documentation(), fields.get()));
        }
        return name;
    }

    private List<Field> variants(NamedType.UnionType union) {
        Numbering numbers = new Numbering(
                types.variants(union).stream().map(Declared::variant).toList(), problems);
        List<Field> fields = new ArrayList<>();
        for (WireType.Ref variant : union.variants()) {
            fields.add(new Form(Label.VARIANT, null, define(variant))
                    .field(
                            ProtoNames.snake(variant.name()),
                            numbers.of(List.of(variant.name())).number(),
                            Documentation.NONE));
        }
        fields.sort(Comparator.comparingInt(Field::number));
        return fields;
    }

    /** A constant that is itself called {@code UNSPECIFIED} is the zero. */
    private Enumeration enumeration(NamedType type) {
        var declared = Stream.of(type.javaClass().getEnumConstants())
                .map(constant -> ((Enum<?>) constant).name())
                .filter(name -> !name.equals(ProtoNames.UNSPECIFIED))
                .map(name -> Objects.requireNonNull(ReflectionUtils.findField(type.javaClass(), name)))
                .toList();
        Numbering numbers =
                new Numbering(declared.stream().map(Declared::constant).toList(), problems);
        List<Constant> constants = new ArrayList<>();
        constants.add(new Constant(ProtoNames.constant(type.name(), ProtoNames.UNSPECIFIED), 0, Documentation.NONE));
        declared.forEach(constant -> constants.add(new Constant(
                ProtoNames.constant(type.name(), constant.getName()),
                numbers.of(List.of(constant.getName())).number(),
                Documentation.of(constant))));
        constants.sort(Comparator.comparingInt(Constant::number));
        return new Enumeration(type.name(), type.documentation(), constants);
    }

    private record Form(Label label, @Nullable String keyType, String type) {

        Field field(String name, int number, Documentation documentation) {
            return new Field(name, number, label, keyType, type, documentation);
        }
    }
}
