package dev.nexus.client.internal.openapi;

import java.util.HashSet;
import java.util.Set;

/** Hands out names that OpenAPI allows as keys of components, each only once. */
final class UniqueNames {

    private final Set<String> taken = new HashSet<>();

    String claim(String wanted) {
        String base = wanted.replaceAll("[^A-Za-z0-9._-]", "_");
        String name = base;
        for (int number = 2; !taken.add(name); number++) {
            name = base + "_" + number;
        }
        return name;
    }
}
