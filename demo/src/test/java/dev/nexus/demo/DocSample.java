package dev.nexus.demo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fenced block that a page claims, with a {@code <!-- sample: path -->} line above it, to have taken from a file. */
record DocSample(String location, Path source, List<String> lines) {

    private static final Pattern MARKER = Pattern.compile("<!--\\s*sample:\\s*(\\S+)\\s*-->");
    private static final String FENCE = "```";
    private static final String GAP = "// ...";

    static List<DocSample> in(String pageName, String markdown) {
        List<String> page = markdown.lines().map(String::strip).toList();
        List<DocSample> samples = new ArrayList<>();
        for (int i = 0; i < page.size(); i++) {
            Matcher marker = MARKER.matcher(page.get(i));
            if (marker.matches()) {
                String location = pageName + ":" + (i + 1);
                List<String> rest = page.subList(i + 1, page.size());
                if (rest.isEmpty() || !rest.get(0).startsWith(FENCE)) {
                    throw new IllegalArgumentException(location + ": a fenced block must follow the marker");
                }
                List<String> lines = rest.stream()
                        .skip(1)
                        .takeWhile(line -> !line.equals(FENCE))
                        .filter(line -> !line.isEmpty())
                        .toList();
                samples.add(new DocSample(location, Path.of(marker.group(1)), lines));
            }
        }
        return samples;
    }

    /**
     * Returns the first run of lines that the code lacks. Runs are separated by {@code // ...}; each must be unbroken
     * and come after the one before. Indentation and blank lines do not count.
     */
    Optional<List<String>> missingFrom(String code) {
        List<String> remaining =
                code.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        for (List<String> run : runs()) {
            int start = Collections.indexOfSubList(remaining, run);
            if (start < 0) {
                return Optional.of(run);
            }
            remaining = remaining.subList(start + run.size(), remaining.size());
        }
        return Optional.empty();
    }

    private List<List<String>> runs() {
        List<List<String>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= lines.size(); i++) {
            if (i == lines.size() || lines.get(i).equals(GAP)) {
                runs.add(lines.subList(start, i));
                start = i + 1;
            }
        }
        return runs;
    }
}
