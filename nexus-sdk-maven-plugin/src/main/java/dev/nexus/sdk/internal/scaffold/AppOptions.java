package dev.nexus.sdk.internal.scaffold;

import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.sdk.internal.project.Choices;
import dev.nexus.sdk.internal.project.JavaPackage;
import dev.nexus.sdk.internal.project.Names;
import dev.nexus.sdk.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The options of {@code sdk:new}: those that were given, then the user's answers or else the defaults. */
public final class AppOptions {

    private final Function<String, @Nullable String> given;
    private final @Nullable Terminal terminal;
    private final WiringProblems problems = new WiringProblems();

    /** Someone who can be asked. */
    public interface Terminal {

        /** Shows the text and returns the next line, or null at the end of the input. */
        @Nullable
        String ask(String text);
    }

    /** An application that is yet to be written. */
    public record Chosen(Path folder, Project project) {}

    /**
     * Takes each option's value by its name.
     *
     * @param terminal null in batch mode
     */
    public AppOptions(Function<String, @Nullable String> given, @Nullable Terminal terminal) {
        this.given = given;
        this.terminal = terminal;
    }

    /**
     * Throws {@link WiringException} with every problem of the options that were given. A bad answer is asked for
     * again.
     */
    public Chosen choose(Path workingFolder) {
        Path folder = option("dir", "Folder", "my-app", (text, found) -> emptyFolder(workingFolder, text, found));
        String words = Names.kebab(String.valueOf(folder.getFileName()));
        String name = words.isEmpty() ? "app" : words;
        Project project = new Project(
                name,
                option(
                        "package",
                        "Java package",
                        "com.example." + Names.packagePart(name),
                        (text, found) -> JavaPackage.parse(text, "-Dpackage", found)),
                Project.FIRST_VERSION,
                many("protocols", Project.Protocol.class, "rest"),
                one("database", Project.Database.SQLITE),
                one("auth", Project.Auth.NONE),
                many("middleware", Project.Middleware.class, "none"),
                one("stack", Project.Stack.WEBFLUX),
                List.of());
        problems.throwIfAny();
        return new Chosen(folder, project);
    }

    private <E extends Enum<E>> E one(String name, E standard) {
        Class<E> type = standard.getDeclaringClass();
        return option(
                name,
                label(name, "one", type),
                Choices.word(standard),
                (text, found) -> Choices.one(type, text, "-D" + name, found).orElse(standard));
    }

    private <E extends Enum<E>> Set<E> many(String name, Class<E> type, String standard) {
        return option(name, label(name, "any", type), standard, (text, found) -> {
            Set<E> chosen = Choices.many(type, text, "-D" + name, found);
            if (chosen.isEmpty() && found.isEmpty() && !standard.equals("none")) {
                found.add(
                        "-D" + name,
                        "At least one is needed.",
                        "Choose from " + String.join(", ", Choices.words(type)) + ".");
            }
            return chosen;
        });
    }

    private static <E extends Enum<E>> String label(String name, String number, Class<E> type) {
        return StringUtils.capitalize(name) + " (" + number + " of " + String.join(", ", Choices.words(type)) + ")";
    }

    private <T> T option(String name, String label, String standard, BiFunction<String, WiringProblems, T> parse) {
        String text = given.apply(name);
        String complaint = "";
        while (true) {
            // Nobody wants to answer questions only to hear that an earlier option was wrong.
            String answer = text == null && terminal != null && problems.isEmpty()
                    ? terminal.ask(complaint + label + " [" + standard + "]: ")
                    : null;
            String chosen = text != null ? text : answer;
            WiringProblems found = new WiringProblems();
            T value = parse.apply(chosen == null || chosen.isBlank() ? standard : chosen.strip(), found);
            if (found.isEmpty() || answer == null) {
                found.addTo(problems);
                return value;
            }
            complaint = complaintAbout(found);
        }
    }

    private static String complaintAbout(WiringProblems found) {
        return found.all().stream()
                .map(problem -> problem.what() + " " + problem.remedy() + System.lineSeparator())
                .collect(Collectors.joining());
    }

    private static Path emptyFolder(Path workingFolder, String text, WiringProblems problems) {
        Path folder = workingFolder;
        try {
            folder = workingFolder
                    .resolve(text.replaceFirst("^~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home"))))
                    .normalize();
            try (Stream<Path> entries = Files.list(folder)) {
                if (entries.findAny().isPresent()) {
                    problems.add("-Ddir", folder + " is not empty.", "Name a new or empty folder.");
                }
            }
        } catch (NoSuchFileException e) {
            return folder;
        } catch (IOException | InvalidPathException e) {
            problems.add(
                    "-Ddir", Names.quote(text) + " is not a folder that can be used.", "Name a new or empty folder.");
        }
        return folder;
    }
}
