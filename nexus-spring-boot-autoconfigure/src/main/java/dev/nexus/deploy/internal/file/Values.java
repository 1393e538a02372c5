package dev.nexus.deploy.internal.file;

import dev.nexus.core.wiring.WiringProblems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.Environment;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

/**
 * Reads settings as typed values: from the Spring property if there is one, and else from the file with its variables
 * filled in.
 */
final class Values {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\$\\{|\\$\\{([^}]*+)(}?)");
    private static final Pattern VARIABLE = Pattern.compile("\\s*([A-Za-z_][\\w.]*)\\s*(?::-(.*))?", Pattern.DOTALL);

    private final Environment environment;
    private final WiringProblems problems;
    private final WiringProblems unset;

    /** An unset variable is a problem only for a unit that needs the value, so those are gathered apart. */
    Values(Environment environment, WiringProblems problems, WiringProblems unset) {
        this.environment = environment;
        this.problems = problems;
        this.unset = unset;
    }

    /** Returns the names of the variables in some text, each with whether it has a default. */
    static Map<String, Boolean> variablesIn(String text) {
        Map<String, Boolean> variables = new LinkedHashMap<>();
        PLACEHOLDER
                .matcher(text)
                .results()
                .filter(found -> found.group(1) != null)
                .map(found -> VARIABLE.matcher(found.group(1)))
                .filter(Matcher::matches)
                .forEach(
                        variable -> variables.merge(variable.group(1), variable.group(2) != null, Boolean::logicalAnd));
        return variables;
    }

    @Nullable
    String text(Setting setting) {
        String override = override(setting, Bindable.of(String.class));
        String text = override != null ? override.strip() : written(setting);
        return StringUtils.hasLength(text) ? text : null;
    }

    /** Reads a list, or one value with commas. It is null if the key is absent. */
    @Nullable
    List<Item> list(Setting setting) {
        List<String> override = override(setting, Bindable.listOf(String.class));
        if (override != null) {
            return override.stream()
                    .map(text -> new Item(text.strip(), setting.property()))
                    .toList();
        }
        if (!setting.isWritten()) {
            return null;
        }
        return setting.items().stream()
                .flatMap(item -> Stream.of(StringUtils.tokenizeToStringArray(written(item), ","))
                        .map(text -> new Item(text, item.where())))
                .toList();
    }

    /** The parser throws {@link IllegalArgumentException} for a value that it refuses. */
    <T> @Nullable T parsed(Setting setting, Function<String, T> parser, String expectation) {
        String text = text(setting);
        try {
            return text == null ? null : parser.apply(text);
        } catch (IllegalArgumentException | ArithmeticException e) {
            problems.add(
                    override(setting, Bindable.of(String.class)) != null ? setting.property() : setting.where(),
                    "%s cannot be '%s'.".formatted(setting.key(), text),
                    "It must be " + expectation + ".");
            return null;
        }
    }

    @Nullable
    Integer number(Setting setting, int min, int max) {
        return parsed(
                setting,
                text -> {
                    int number = Integer.parseInt(text);
                    Assert.isTrue(number >= min && number <= max, "Out of range");
                    return number;
                },
                "a number from " + min + " to " + max);
    }

    @Nullable
    String choice(Setting setting, String... choices) {
        return parsed(
                setting,
                text -> {
                    Assert.isTrue(List.of(choices).contains(Setting.normal(text)), "Not a choice");
                    return Setting.normal(text);
                },
                String.join(" or ", choices));
    }

    private <T> @Nullable T override(Setting setting, Bindable<T> type) {
        return ConfigurationPropertyName.isValid(setting.property())
                ? Binder.get(environment).bind(setting.property(), type).orElse(null)
                : null;
    }

    private @Nullable String written(Setting setting) {
        String raw = setting.raw(problems);
        if (raw == null) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        Matcher placeholder = PLACEHOLDER.matcher(raw);
        boolean complete = true;
        while (placeholder.find()) {
            String value = placeholder.group(1) == null ? "${" : valueOf(placeholder, setting);
            complete &= value != null;
            placeholder.appendReplacement(text, Matcher.quoteReplacement(String.valueOf(value)));
        }
        return complete ? placeholder.appendTail(text).toString().strip() : null;
    }

    private @Nullable String valueOf(MatchResult placeholder, Setting setting) {
        Matcher variable = VARIABLE.matcher(placeholder.group(1));
        if (placeholder.group(2).isEmpty()
                || !variable.matches()
                || placeholder.group(1).contains("${")) {
            problems.add(
                    setting.where(),
                    setting.key() + " has a ${ that is not a variable.",
                    "Write ${NAME} or ${NAME:-default}, or $${ for the characters themselves.");
            return null;
        }
        String value = environment.getProperty(variable.group(1));
        if (!StringUtils.hasText(value) && variable.group(2) == null) {
            unset.add(
                    setting.where(),
                    "%s needs the variable %s, which is not set.".formatted(setting.key(), variable.group(1)),
                    "Set it, or give it a default as in ${" + variable.group(1) + ":-value}.");
        }
        return StringUtils.hasText(value) ? value : variable.group(2);
    }

    /** One value of a list, and where it stands. */
    record Item(String text, String where) {}
}
