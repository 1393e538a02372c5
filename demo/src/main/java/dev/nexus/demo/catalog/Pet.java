package dev.nexus.demo.catalog;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nexus.Describe;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.CreatedDate;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;
import org.springframework.data.relational.core.mapping.Table;

@Describe("A pet that is on sale, or has been sold")
@Table
public record Pet(
        @Id long id,
        @NotBlank @Size(max = 60) String name,
        Species species,

        @Describe("In euros") @Positive @Digits(integer = 5, fraction = 2)
        BigDecimal price,

        @Size(max = 500) @Nullable String description,

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        boolean sold,

        @Version int version,
        @CreatedDate Instant createdAt) {

    Pet asSold() {
        return new Pet(id, name, species, price, description, true, version, createdAt);
    }
}
