package dev.nexus.benchmarks.apps;

import java.util.List;
import java.util.stream.IntStream;

public record Pet(int id, String name, int age, boolean sold, List<String> tags, Shelter shelter) {

    /** Builds a pet and nothing more, so that what is measured is the framework around the handler. */
    public static Pet numbered(int id) {
        return new Pet(
                id, "Pet " + id, id % 15, false, List.of("friendly", "vaccinated"), new Shelter("Riverside", "Lyon"));
    }

    static List<Pet> first(int count) {
        return IntStream.range(0, count).mapToObj(Pet::numbered).toList();
    }

    public record Shelter(String name, String city) {}
}
