package dev.nexus.client.internal.compatibility;

import dev.nexus.client.internal.manifest.Definition;
import dev.nexus.client.internal.manifest.Member;
import dev.nexus.client.internal.manifest.TypeRef;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Compares types. What a client sends may only widen, and what it receives may only narrow. */
final class TypeComparison {

    enum Direction {
        SENT,
        RECEIVED
    }

    /** Each fits into those after it. */
    private static final List<String> NUMBERS = List.of("int32", "int64", "big-integer", "double", "decimal");

    private final Map<String, Definition> before;
    private final Map<String, Definition> after;
    private final boolean wasExact;
    private final BiConsumer<String, String> report;
    private final Set<List<Object>> compared = new HashSet<>();

    TypeComparison(
            Map<String, Definition> before,
            Map<String, Definition> after,
            boolean wasExact,
            BiConsumer<String, String> report) {
        this.wasExact = wasExact;
        this.before = before;
        this.after = after;
        this.report = report;
    }

    static <T> List<T> orEmpty(@Nullable List<T> items) {
        return items == null ? List.of() : items;
    }

    void compareArguments(String where, @Nullable TypeRef old, @Nullable TypeRef current) {
        compareMembers(where + ", argument ", fieldsOf(old), fieldsOf(current), Direction.SENT);
    }

    void compareResult(String where, @Nullable TypeRef old, @Nullable TypeRef current) {
        if (old != null && current == null) {
            report.accept(where, "has no value any more");
        } else if (old != null && current != null) {
            compare(where, old, current, Direction.RECEIVED);
        }
    }

    void compareMembers(String prefix, List<Member> old, List<Member> current, Direction direction) {
        for (Member member : old) {
            Member same = named(current, member.name());
            if (same == null) {
                report.accept(prefix + member.name(), "was removed");
            } else {
                compareMember(prefix + member.name(), member, same, direction);
            }
        }
        if (direction == Direction.SENT) {
            current.stream()
                    .filter(member -> !member.optional() && named(old, member.name()) == null)
                    .forEach(member -> report.accept(prefix + member.name(), "is new and required"));
        }
    }

    private void compareMember(String where, Member old, Member current, Direction direction) {
        if (direction == Direction.SENT) {
            if (old.optional() && !current.optional()) {
                report.accept(where, "is now required");
            }
            Constraints.tightened(old.constraints(), current.constraints()).forEach(what -> report.accept(where, what));
        } else if (!old.optional() && current.optional()) {
            report.accept(where, "may now be missing");
        }
        String declared = old.graphqlType();
        String wanted = current.graphqlType();
        if (declared != null && wanted != null && !declared.replace("!", "").equals(wanted.replace("!", ""))) {
            report.accept(where, "changed its GraphQL type from " + declared + " to " + wanted);
        }
        compare(where, old.type(), current.type(), direction);
        compareArguments(where, old.args(), current.args());
    }

    private void compare(String where, TypeRef old, TypeRef current, Direction direction) {
        TypeRef written = direction == Direction.SENT ? old : current;
        TypeRef read = direction == Direction.SENT ? current : old;
        if (old.kind().equals(current.kind())) {
            compareValues(where, old.values(), current.values(), direction);
            compareKeys(where, old.keys(), current.keys(), direction);
        }
        if (read.kind().equals("any") && read.format() == null && written.format() == null) {
            return;
        }
        if (written.optional() && !read.optional()) {
            report.accept(where, direction == Direction.SENT ? "may not be null any more" : "may now be null");
        }
        if (!old.kind().equals(current.kind()) || !Objects.equals(old.ref(), current.ref()) || !fits(written, read)) {
            report.accept(where, "changed from " + describe(old) + " to " + describe(current));
        } else if (old.of() != null && current.of() != null) {
            compare(where + "[]", old.of(), current.of(), direction);
        } else if (old.object() != null && current.object() != null) {
            compareDefinition(where, old.object(), current.object(), direction);
        } else if (old.ref() != null) {
            compareNamed(old.ref(), direction);
        }
    }

    private void compareValues(
            String where, @Nullable List<Object> old, @Nullable List<Object> current, Direction direction) {
        if (old != null && current != null) {
            compareChoices(where, "value", spelled(old), spelled(current), direction);
        } else if (direction == Direction.SENT && current != null && wasExact) {
            report.accept(where, "now accepts only " + String.join(", ", spelled(current)));
        } else if (direction == Direction.RECEIVED && old != null) {
            report.accept(where, "may now have any value");
        }
    }

    /** Keys are like optional properties: a new one does no harm. */
    private void compareKeys(
            String where, @Nullable List<Object> old, @Nullable List<Object> current, Direction direction) {
        if (old != null && current != null) {
            old.stream()
                    .filter(key -> !current.contains(key))
                    .forEach(key -> report.accept(where + "." + key, "was removed"));
        } else if (direction == Direction.SENT && current != null && wasExact) {
            report.accept(where, "now accepts only the keys " + String.join(", ", spelled(current)));
        }
    }

    private static List<String> spelled(List<Object> values) {
        return values.stream().map(Object::toString).toList();
    }

    private static boolean fits(TypeRef written, TypeRef read) {
        if (written.format() != null && read.format() != null && NUMBERS.contains(written.format())) {
            return NUMBERS.indexOf(written.format()) <= NUMBERS.indexOf(read.format())
                    && "string".equals(written.primitive()) == "string".equals(read.primitive());
        }
        return Objects.equals(written.primitive(), read.primitive())
                && (Objects.equals(written.format(), read.format())
                        || (read.primitive() != null && read.format() == null));
    }

    private void compareNamed(String name, Direction direction) {
        Definition old = before.get(name);
        Definition current = after.get(name);
        if (old != null && current != null && compared.add(List.of(name, direction))) {
            compareDefinition(name, old, current, direction);
        }
    }

    private void compareDefinition(String where, Definition old, Definition current, Direction direction) {
        if (!shape(old).equals(shape(current))) {
            report.accept(where, "changed from " + shape(old) + " to " + shape(current));
            return;
        }
        if (!Objects.equals(old.tag(), current.tag())) {
            report.accept(where, "changed its tag");
        }
        if (direction == Direction.SENT && old.open() && !current.open()) {
            report.accept(where, "stopped accepting further keys");
        }
        compareChoices(where, "value", values(old), values(current), direction);
        compareChoices(where, "variant", variants(old), variants(current), direction);
        variants(old).stream().filter(variants(current)::contains).forEach(name -> compareNamed(name, direction));
        compareMembers(where + ".", old.fields(), current.fields(), direction);
        if (direction == Direction.RECEIVED) {
            compareMembers(where + ".", orEmpty(old.computed()), orEmpty(current.computed()), direction);
        }
    }

    private void compareChoices(
            String where, String noun, List<String> old, List<String> current, Direction direction) {
        if (direction == Direction.SENT) {
            old.stream()
                    .filter(choice -> !current.contains(choice))
                    .forEach(choice -> report.accept(where, "stopped accepting the " + noun + " " + choice));
        } else {
            current.stream()
                    .filter(choice -> !old.contains(choice))
                    .forEach(choice -> report.accept(where, "may now be the unknown " + noun + " " + choice));
        }
    }

    private static List<String> values(Definition type) {
        return orEmpty(type.values()).stream().map(Definition.Value::value).toList();
    }

    private static List<String> variants(Definition type) {
        return orEmpty(type.variants()).stream().map(Definition.Variant::ref).toList();
    }

    private static String shape(Definition type) {
        if (type.values() != null) {
            return "an enum";
        }
        return type.variants() != null ? "a union" : "an object";
    }

    private static String describe(TypeRef type) {
        if (type.of() != null) {
            return type.kind() + " of " + describe(type.of());
        }
        String name = Objects.requireNonNullElse(type.ref(), Objects.requireNonNullElse(type.primitive(), type.kind()));
        return type.format() == null ? name : name + " (" + type.format() + ")";
    }

    private static List<Member> fieldsOf(@Nullable TypeRef arguments) {
        return arguments == null || arguments.object() == null
                ? List.of()
                : arguments.object().fields();
    }

    private static @Nullable Member named(List<Member> members, String name) {
        return members.stream()
                .filter(member -> member.name().equals(name))
                .findFirst()
                .orElse(null);
    }
}
