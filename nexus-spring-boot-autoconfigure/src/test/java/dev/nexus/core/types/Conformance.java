package dev.nexus.core.types;

import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** Checks JSON against a described type. It knows nothing of Java classes, or of how the description was made. */
final class Conformance {

    private final WireTypes types;

    Conformance(WireTypes types) {
        this.types = types;
    }

    List<String> faults(JsonNode json, TypeUse use) {
        List<String> faults = new ArrayList<>();
        check("$", json, use, faults);
        return faults;
    }

    private void check(String path, JsonNode json, TypeUse use, List<String> faults) {
        if (json.isNull()) {
            require(use.nullable(), path + " is null", faults);
        } else if (use.type() instanceof Scalar scalar) {
            require(fits(json, scalar), path + " is not " + scalar, faults);
        } else if (use.type() instanceof WireType.ListOf list) {
            require(json.isArray(), path + " is not a list", faults);
            json.values().forEach(element -> check(path + "[]", element, list.element(), faults));
        } else if (use.type() instanceof WireType.MapOf map) {
            require(json.isObject(), path + " is not a map", faults);
            json.values().forEach(value -> check(path + ".*", value, map.value(), faults));
        } else {
            named(path, json, types.resolve((WireType.Ref) use.type()), faults);
        }
    }

    private void named(String path, JsonNode json, NamedType type, List<String> faults) {
        if (type instanceof NamedType.EnumType choice) {
            require(
                    json.isString()
                            && choice.constants().stream()
                                    .anyMatch(constant -> constant.wireValue().equals(json.stringValue())),
                    path + " is no constant",
                    faults);
        } else if (type instanceof NamedType.UnionType union) {
            require(
                    union.variants().stream()
                            .anyMatch(variant ->
                                    faults(json, new TypeUse(variant, false)).isEmpty()),
                    path + " is no variant",
                    faults);
        } else if (json.isObject()) {
            object(path, json, (NamedType.ObjectType) type, faults);
        } else {
            faults.add(path + " is not an object");
        }
    }

    private void object(String path, JsonNode json, NamedType.ObjectType type, List<String> faults) {
        NamedType.Tag tag = type.tag();
        boolean wrapped = tag != null && tag.property() == null;
        JsonNode body = wrapped ? json.path(tag.value()) : json;
        Set<String> unknown = new TreeSet<>(body.propertyNames());
        if (wrapped) {
            require(json.size() == 1 && body.isObject(), path + " is not wrapped", faults);
        } else if (tag != null) {
            require(tag.value().equals(json.path(tag.property()).asString("")), path + " has the wrong tag", faults);
            unknown.remove(tag.property());
        }
        for (Property property : type.properties()) {
            String at = path + "." + property.name();
            JsonNode value = body.get(property.name());
            unknown.remove(property.name());
            if (value == null) {
                require(property.presence() != Presence.ALWAYS, at + " is missing", faults);
            } else if (value.isNull() && property.presence() == Presence.OPTIONAL_NEVER_NULL) {
                faults.add(at + " is null");
            } else {
                check(at, value, property.use(), faults);
            }
        }
        require(type.open() || unknown.isEmpty(), path + " also has " + unknown, faults);
    }

    private static boolean fits(JsonNode json, Scalar scalar) {
        return switch (scalar) {
            case JSON -> true;
            case FILE -> false;
            case STRING -> json.isString();
            case BOOLEAN -> json.isBoolean();
            case INT -> json.isIntegralNumber() && json.canConvertToInt();
            case LONG -> json.isIntegralNumber() && json.canConvertToLong();
            case BIG_INTEGER -> json.isIntegralNumber();
            case DOUBLE, BIG_DECIMAL -> json.isNumber();
            case UUID -> parses(json, UUID::fromString);
            case URI -> parses(json, URI::create);
            case DATE -> parses(json, LocalDate::parse);
            case LOCAL_TIME -> parses(json, LocalTime::parse);
            case TIME -> parses(json, OffsetTime::parse);
            case LOCAL_DATE_TIME -> parses(json, LocalDateTime::parse);
            case DATE_TIME -> parses(json, OffsetDateTime::parse);
            case DURATION -> parses(json, Duration::parse);
            case BYTES -> parses(json, Base64.getDecoder()::decode);
        };
    }

    private static boolean parses(JsonNode json, Function<String, ?> parser) {
        try {
            return json.isString() && parser.apply(json.stringValue()) != null;
        } catch (IllegalArgumentException | DateTimeParseException e) {
            return false;
        }
    }

    private static void require(boolean condition, String fault, List<String> faults) {
        if (!condition) {
            faults.add(fault);
        }
    }
}
