package dev.nexus.client.internal.typescript;

import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Member;
import dev.nexus.client.internal.manifest.TypedError;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A JSDoc comment. The application's text can neither end it nor add a tag to it. */
final class Doc {

    static final Doc NONE = new Doc(List.of());

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Pattern TAG = Pattern.compile("(?<![\\p{L}\\p{N}])@");

    private final List<String> lines;

    private Doc(List<String> lines) {
        this.lines = lines;
    }

    static Doc of(@Nullable String description, @Nullable String deprecation) {
        return NONE.with("", description).with("@deprecated ", deprecation);
    }

    static Doc of(Member member) {
        return NONE.with("", member.description())
                .with("@default ", member.defaultValue())
                .with("@deprecated ", member.deprecationReason());
    }

    static Doc of(Endpoint endpoint) {
        Doc doc = NONE.with("", endpoint.description());
        if (endpoint.requiresPerm() != null) {
            doc = doc.with("Requires: ", String.join(", ", endpoint.requiresPerm()) + ".");
        } else if (endpoint.authRequired()) {
            doc = doc.with("", "Requires a signed-in caller.");
        }
        if (endpoint.headers() != null) {
            doc = doc.with(
                    "Reads headers: ",
                    endpoint.headers().stream()
                            .map(header -> header.in() == null ? header.name() : "the cookie " + header.name())
                            .collect(Collectors.joining(", ", "", ".")));
        }
        if (endpoint.errors() != null) {
            doc = doc.with(
                    "May fail with: ",
                    endpoint.errors().stream().map(TypedError::reason).collect(Collectors.joining(", ", "", ".")));
        }
        return doc.with("@deprecated ", endpoint.deprecationReason());
    }

    private Doc with(String lead, @Nullable String text) {
        if (text == null || (lead.isEmpty() && text.isBlank())) {
            return this;
        }
        List<String> all = new ArrayList<>(lines);
        String inert = TAG.matcher(text.strip()).replaceAll("\\\\@");
        for (String line : (lead + inert).split("\\R", -1)) {
            all.add(INVISIBLE
                    .matcher(line)
                    .replaceAll(" ")
                    .replace("*/", "*\\/")
                    .stripTrailing());
        }
        return new Doc(all);
    }

    /** Returns nothing, or the comment and a line break. */
    String text() {
        if (lines.size() <= 1) {
            return lines.isEmpty() ? "" : "/** " + lines.get(0) + " */\n";
        }
        return lines.stream()
                .map(line -> line.isEmpty() ? " *" : " * " + line)
                .collect(Collectors.joining("\n", "/**\n", "\n */\n"));
    }
}
