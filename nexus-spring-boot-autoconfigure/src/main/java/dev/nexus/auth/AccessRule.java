package dev.nexus.auth;

import dev.nexus.Identity;
import java.util.List;

/**
 * Who may call an operation.
 *
 * @param permissions all of which the caller needs
 */
record AccessRule(boolean required, List<String> permissions) {

    boolean permits(Identity identity) {
        return permissions.stream().allMatch(identity::has);
    }
}
