package dev.nexus.crud.stores;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.validation.constraints.NotBlank;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.springframework.data.annotation.CreatedDate;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.LastModifiedDate;
import org.springframework.data.annotation.Version;
import org.springframework.data.relational.core.mapping.Table;

/** The entities of the memory and JDBC stores. */
interface Records {

    @Table
    record Note(
            @Id UUID id,
            @NotBlank String title,
            int stars,
            String body,
            List<String> tags,
            @JsonIgnore String secret,
            @Version Long version,
            @CreatedDate Instant createdAt,
            @LastModifiedDate Instant updatedAt) {}

    @Table
    record Counter(@Id long id, int amount, @CreatedDate Instant createdAt) {}

    @Table
    record Token(@Id UUID id, int amount, @CreatedDate Instant createdAt) {}

    @Table
    record Label(@Id String id, int amount, @CreatedDate Instant createdAt) {}

    @Table
    record Ticket(@Id Long id, int amount, @CreatedDate Instant createdAt) {}
}
