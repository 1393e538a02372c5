package dev.nexus.sdk.maven;

import java.util.List;

/** What a forked command found out: one fact a line, with its kind and values between tabs. */
record Facts(List<String> lines) {

    /** Returns the values of each fact of one kind. */
    List<List<String>> all(String kind) {
        return lines.stream()
                .map(line -> List.of(line.split("\t", -1)))
                .filter(parts -> parts.get(0).equals(kind))
                .map(parts -> parts.subList(1, parts.size()))
                .toList();
    }

    /** Returns the first value of each fact of one kind. */
    List<String> names(String kind) {
        return all(kind).stream().map(values -> values.get(0)).toList();
    }
}
