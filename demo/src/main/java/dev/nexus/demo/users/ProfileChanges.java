package dev.nexus.demo.users;

import dev.nexus.Omittable;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is left out keeps its value. Null clears the email address, and is refused for the name. */
public record ProfileChanges(
        Omittable<@NotBlank @Size(max = 60) String> displayName,
        Omittable<@Nullable @Email @Size(max = 254) String> email) {

    User applyTo(User user) {
        return new User(
                user.id(),
                Objects.requireNonNullElse(displayName.value(), user.displayName()),
                email.orElse(user.email()),
                user.roles());
    }
}
