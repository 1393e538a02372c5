package dev.nexus.auth;

import dev.nexus.Identity;
import java.util.List;
import java.util.stream.Stream;

/**
 * Who may call an operation.
 *
 * @param permissions all of which the caller needs
 */
record AccessRule(boolean required, List<String> permissions) {

    AccessRule and(AccessRule other) {
        return new AccessRule(
                required || other.required,
                Stream.concat(permissions.stream(), other.permissions.stream())
                        .distinct()
                        .toList());
    }

    boolean permits(Identity identity) {
        for (String permission : permissions) {
            if (!identity.has(permission)) {
                return false;
            }
        }
        return true;
    }
}
