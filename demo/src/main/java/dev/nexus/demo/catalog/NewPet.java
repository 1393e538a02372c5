package dev.nexus.demo.catalog;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

public record NewPet(
        @NotBlank @Size(max = 60) String name,
        Species species,
        @Positive @Digits(integer = 5, fraction = 2) BigDecimal price,
        @Size(max = 500) @Nullable String description) {}
