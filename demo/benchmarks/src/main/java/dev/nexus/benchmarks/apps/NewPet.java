package dev.nexus.benchmarks.apps;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;

/** The body of the validated POST. */
public record NewPet(
        @NotBlank @Size(max = 40) String name,
        @Min(0) @Max(40) int age,
        @NotNull @Size(max = 5) List<String> tags) {

    Pet stored() {
        return new Pet(1, name, age, false, tags, new Pet.Shelter("Riverside", "Lyon"));
    }
}
