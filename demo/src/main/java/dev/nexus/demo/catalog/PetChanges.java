package dev.nexus.demo.catalog;

import dev.nexus.Omittable;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is left out keeps its value. Only the description can be cleared with null. */
public record PetChanges(
        Omittable<@NotBlank @Size(max = 60) String> name,
        Omittable<@NotNull @Positive @Digits(integer = 5, fraction = 2) BigDecimal> price,
        Omittable<@Nullable @Size(max = 500) String> description) {

    Pet applyTo(Pet pet) {
        return new Pet(
                pet.id(),
                Objects.requireNonNullElse(name.value(), pet.name()),
                pet.species(),
                Objects.requireNonNullElse(price.value(), pet.price()),
                description.orElse(pet.description()),
                pet.sold());
    }
}
