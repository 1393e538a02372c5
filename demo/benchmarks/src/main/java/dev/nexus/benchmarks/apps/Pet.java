package dev.nexus.benchmarks.apps;

import java.util.List;

public record Pet(int id, String name, int age, boolean sold, List<String> tags, Shelter shelter) {

    /** Builds a pet and nothing more, so that what is measured is the framework around the handler. */
    static Pet numbered(int id) {
        return new Pet(
                id, "Pet " + id, id % 15, false, List.of("friendly", "vaccinated"), new Shelter("Riverside", "Lyon"));
    }

    public record Shelter(String name, String city) {}
}
