package dev.nexus.sdk.internal.project;

import dev.nexus.core.wiring.WiringProblems;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fields on one line, as in {@code title:string:required status:enum(draft|live)}. */
public final class FieldSpecs {

    private static final Pattern SPEC = Pattern.compile("(?:[^\\s\\h,(]++|\\([^():]*+\\)|\\()++");
    private static final Pattern WITH_VALUES = Pattern.compile("([^()]*)\\(([^()]*)\\)");

    private FieldSpecs() {}

    private enum Modifier {
        REQUIRED,
        UNIQUE
    }

    /** A field whose type cannot be read counts as a string, so that its name is still checked. */
    public static List<Field> parse(String specs, String where, WiringProblems problems) {
        return SPEC.matcher(specs)
                .results()
                .map(spec -> field(spec.group(), where + " " + Names.quote(spec.group()), problems))
                .toList();
    }

    public static String format(List<Field> fields) {
        return fields.stream()
                .map(field -> field.name() + ":" + Choices.word(field.type())
                        + (field.values().isEmpty() ? "" : "(" + String.join("|", field.values()) + ")")
                        + (field.required() ? ":required" : "")
                        + (field.unique() ? ":unique" : ""))
                .collect(Collectors.joining(" "));
    }

    private static Field field(String spec, String where, WiringProblems problems) {
        List<String> parts = List.of(spec.split(":", -1));
        String type = parts.size() > 1 ? parts.get(1) : "";
        List<String> values = List.of();
        Matcher listed = WITH_VALUES.matcher(type);
        if (listed.matches()) {
            type = listed.group(1);
            values = values(listed.group(2));
        }
        Optional<FieldType> known = Optional.empty();
        if (type.isEmpty()) {
            problems.add(where, "The field has no type.", "Write name:type, as in title:string.");
        } else if (type.contains("(")) {
            problems.add(where, "The brackets do not pair up.", "Write them as in status:enum(draft|live).");
        } else {
            known = Choices.one(FieldType.class, type, where, problems);
        }
        if (!values.isEmpty() && known.orElse(FieldType.ENUM) != FieldType.ENUM) {
            problems.add(where, "Only an enum has values.", "Remove the brackets.");
        }
        Set<Modifier> modifiers = parts.stream()
                .skip(2)
                .flatMap(word -> Choices.one(Modifier.class, word, where, problems).stream())
                .collect(Collectors.toSet());
        return new Field(
                parts.get(0),
                known.orElse(FieldType.STRING),
                modifiers.contains(Modifier.REQUIRED),
                modifiers.contains(Modifier.UNIQUE),
                values,
                where);
    }

    static List<String> values(String listed) {
        return Stream.of(listed.split("[|,]"))
                .map(Names::trim)
                .filter(value -> !value.isEmpty())
                .toList();
    }
}
