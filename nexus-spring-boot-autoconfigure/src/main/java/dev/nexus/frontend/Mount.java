package dev.nexus.frontend;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.util.StringUtils;

/** The part of the application's paths that the front end may answer. */
final class Mount {

    private final List<String> base;
    private final List<List<String>> reserved;

    /** A prefix of the API that the front end was itself put under is not kept from it. */
    Mount(String path, List<String> apiPrefixes) {
        this.base = split(path);
        this.reserved = apiPrefixes.stream()
                .map(Mount::split)
                .filter(prefix -> !startsWith(base, prefix))
                .toList();
    }

    /** Returns the decoded segments below the mount, or null if the path is not the front end's. */
    @Nullable
    List<String> within(PathContainer path) {
        List<String> segments = path.elements().stream()
                .filter(PathContainer.PathSegment.class::isInstance)
                .map(segment -> ((PathContainer.PathSegment) segment).valueToMatch())
                .toList();
        return startsWith(segments, base) && reserved.stream().noneMatch(prefix -> startsWith(segments, prefix))
                ? segments.subList(base.size(), segments.size())
                : null;
    }

    /** Returns the pattern that metrics know these requests by. */
    String pattern() {
        return (base.isEmpty() ? "" : "/" + String.join("/", base)) + "/**";
    }

    private static List<String> split(String path) {
        return List.of(StringUtils.tokenizeToStringArray(path, "/"));
    }

    private static boolean startsWith(List<String> segments, List<String> prefix) {
        return segments.size() >= prefix.size()
                && segments.subList(0, prefix.size()).equals(prefix);
    }
}
