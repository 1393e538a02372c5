package dev.nexus.demo.catalog;

import dev.nexus.Describe;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Describe("A pet that is on sale, or has been sold")
public record Pet(
        long id,
        String name,
        Species species,
        @Describe("In euros") BigDecimal price,
        @Nullable String description,
        boolean sold) {

    Pet asSold() {
        return new Pet(id, name, species, price, description, true);
    }
}
