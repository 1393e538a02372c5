package dev.nexus.client.internal.compatibility;

import dev.nexus.grpc.internal.ProtoFile;
import dev.nexus.grpc.internal.ProtoFile.Constant;
import dev.nexus.grpc.internal.ProtoFile.Enumeration;
import dev.nexus.grpc.internal.ProtoFile.Field;
import dev.nexus.grpc.internal.ProtoFile.Message;
import dev.nexus.grpc.internal.ProtoFile.Rpc;
import dev.nexus.grpc.internal.ProtoNames;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Compares two {@code .proto} files as a client of the older one sees them. Types are paired by where they are used,
 * since their names never travel.
 */
public final class ProtoChanges {

    private final ProtoFile before;
    private final ProtoFile after;
    private final Set<List<String>> compared = new HashSet<>();
    private final Set<String> found = new LinkedHashSet<>();

    private ProtoChanges(ProtoFile before, ProtoFile after) {
        this.before = before;
        this.after = after;
    }

    /**
     * Returns one line for each removed method, and for each number that has lost or changed its meaning.
     *
     * @throws IllegalArgumentException if a text cannot be read
     */
    public static List<String> between(String before, String after) {
        ProtoChanges changes = new ProtoChanges(ProtoReader.read(before), ProtoReader.read(after));
        Map<String, Rpc> current = methods(changes.after);
        methods(changes.before).forEach((name, old) -> changes.compare(name, old, current.get(name)));
        return List.copyOf(changes.found);
    }

    private static Map<String, Rpc> methods(ProtoFile file) {
        Map<String, Rpc> methods = new LinkedHashMap<>();
        file.services()
                .forEach(service ->
                        service.methods().forEach(method -> methods.put(service.name() + "/" + method.name(), method)));
        return methods;
    }

    private void compare(String name, Rpc old, @Nullable Rpc current) {
        if (current == null) {
            report(name, "was removed");
            return;
        }
        if (old.streams() != current.streams()) {
            report(name, current.streams() ? "now streams its results" : "stopped streaming its results");
        }
        compareTypes(old.request(), current.request());
        if (!compareTypes(old.response(), current.response()) && !old.response().equals(ProtoFile.EMPTY)) {
            report(name, "returns %s instead of %s".formatted(current.response(), old.response()));
        }
    }

    /** Tells whether the two are of one kind, and if so reports what differs inside them. */
    private boolean compareTypes(String old, String current) {
        Message oldMessage = before.message(old);
        Message message = after.message(current);
        if (oldMessage != null && message != null) {
            if (compared.add(List.of(old, current))) {
                compareNumbers(old, meanings(oldMessage), meanings(message));
                compareFields(oldMessage, message);
            }
            return true;
        }
        Enumeration oldEnum = before.enumeration(old);
        Enumeration enumeration = after.enumeration(current);
        if (oldEnum != null && enumeration != null) {
            compareNumbers(old, meanings(oldEnum, oldEnum), meanings(enumeration, oldEnum));
            return true;
        }
        return old.equals(current) && (oldMessage == null) == (message == null);
    }

    private static Map<Integer, String> meanings(Message message) {
        return byNumber(message.fields(), Field::number, Field::name);
    }

    /** Spells the constants with the old enum's prefix, so that renaming the enum changes none of them. */
    private static Map<Integer, String> meanings(Enumeration enumeration, Enumeration old) {
        String prefix = "^" + Pattern.quote(ProtoNames.constant(enumeration.name(), ""));
        return byNumber(
                enumeration.constants(),
                Constant::number,
                constant -> constant.name().replaceFirst(prefix, ProtoNames.constant(old.name(), "")));
    }

    private static <T> Map<Integer, String> byNumber(
            List<T> all, Function<T, Integer> number, Function<T, String> name) {
        return all.stream().collect(Collectors.toMap(number, name, (first, second) -> first, TreeMap::new));
    }

    private void compareNumbers(String type, Map<Integer, String> old, Map<Integer, String> current) {
        old.forEach((number, name) -> {
            String now = current.get(number);
            if (now == null) {
                report(
                        type,
                        current.entrySet().stream()
                                .filter(other -> other.getValue().equals(name))
                                .map(other -> "%s moved from number %d to %d".formatted(name, number, other.getKey()))
                                .findFirst()
                                .orElse("%s (number %d) was removed".formatted(name, number)));
            } else if (!now.equals(name)) {
                report(type, "number %d was %s and is now %s".formatted(number, name, now));
            }
        });
    }

    private void compareFields(Message oldMessage, Message message) {
        for (Field old : oldMessage.fields()) {
            for (Field field : message.fields()) {
                if (field.number() == old.number() && field.name().equals(old.name())) {
                    // Without presence a zero is not sent, so a change of it alone changes what zero means.
                    boolean same = old.label() == field.label() && Objects.equals(old.keyType(), field.keyType());
                    if (!compareTypes(old.type(), field.type()) || !same) {
                        report(
                                oldMessage.name(),
                                "number %d (%s) was %s and is now %s"
                                        .formatted(
                                                old.number(),
                                                old.name(),
                                                old.declaration(old.type()),
                                                field.declaration(field.type())));
                    }
                }
            }
        }
    }

    private void report(String where, String what) {
        found.add(before.protoPackage() + "." + where + ": " + what);
    }
}
