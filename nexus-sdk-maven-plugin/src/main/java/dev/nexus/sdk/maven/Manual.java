package dev.nexus.sdk.maven;

import dev.nexus.core.wiring.Nearest;
import dev.nexus.sdk.internal.project.Names;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** The pages of the manual, which the plugin's jar carries. */
final class Manual {

    private static final String SUFFIX = ".md";

    private final SortedMap<String, String> pages = new TreeMap<>();

    Manual() throws IOException {
        for (Resource page : new PathMatchingResourcePatternResolver(Manual.class.getClassLoader())
                .getResources("classpath:META-INF/nexus/docs/*" + SUFFIX)) {
            pages.put(topicOf(String.valueOf(page.getFilename())), page.getContentAsString(StandardCharsets.UTF_8));
        }
    }

    /**
     * Returns the page, or the list of pages for no topic. Throws {@link IllegalArgumentException} for an unknown one.
     */
    String show(String topic) {
        if (topic.isBlank()) {
            return pages.entrySet().stream()
                    .map(page -> "  %-18s %s"
                            .formatted(
                                    page.getKey(),
                                    page.getValue()
                                            .lines()
                                            .findFirst()
                                            .orElse("")
                                            .replace("# ", "")))
                    .collect(Collectors.joining("\n", "Print a page with -Dtopic=<name>:\n\n", "\n"));
        }
        String page = pages.get(topicOf(topic));
        if (page == null) {
            throw new IllegalArgumentException(
                    "There is no page " + Names.quote(topic) + ". " + Nearest.remedy(topic, pages.keySet()));
        }
        return page.replaceAll("(?m)^<!--.*-->\\R", "");
    }

    private static String topicOf(String name) {
        return Names.kebab(name.strip().toLowerCase(Locale.ROOT).replace(SUFFIX, ""));
    }
}
