package dev.nexus.sdk.internal.project;

import dev.nexus.core.wiring.WiringProblems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** Reads the package of an application, which may be given as a Go module path. */
public final class JavaPackage {

    private static final int MAX_LENGTH = 150;
    private static final List<String> LIBRARIES = List.of("dev.nexus.", "org.springframework.", "java.");

    private JavaPackage() {}

    public static String parse(String given, String where, WiringProblems problems) {
        String text = Names.trim(given);
        String name = text.matches("[\\w.~/-]+") && text.matches(".*[/-].*") ? fromModulePath(text) : text;
        if (!name.matches("[\\w.]{1," + MAX_LENGTH + "}") || !SourceVersion.isName(name)) {
            problems.add(
                    where,
                    Names.quote(text) + " is neither a Java package nor a Go module path.",
                    "Write one such as com.example.blog, in at most " + MAX_LENGTH
                            + " ASCII characters and with no Java keyword.");
        } else if (name.startsWith("java.") || LIBRARIES.stream().anyMatch(library -> library.startsWith(name + "."))) {
            problems.add(
                    where,
                    "The package " + name + " holds a library's classes.",
                    "Write one such as com.example.blog.");
        }
        return name;
    }

    /**
     * The host is reversed and a major version dropped: {@code github.com/ann/my-shop/v2} is
     * {@code com.github.ann.myshop}.
     */
    private static String fromModulePath(String path) {
        List<String> segments = List.of(path.replaceFirst("/v\\d+/?$", "").split("/", -1));
        List<String> parts = new ArrayList<>(List.of(segments.get(0).split("\\.", -1)));
        if (segments.size() > 1) {
            Collections.reverse(parts);
        }
        parts.addAll(segments.subList(1, segments.size()));
        return parts.stream()
                .map(Names::packagePart)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("."));
    }
}
