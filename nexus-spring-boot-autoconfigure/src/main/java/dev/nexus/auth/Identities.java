package dev.nexus.auth;

import dev.nexus.Identity;

/**
 * Ends identities early, as at logout. Cached entries are dropped, and their sockets, subscriptions and streams are
 * closed. Revoke the token in your own store first, since the resolver is asked again at the next call. Nexus
 * implements this interface, and later releases may add to it.
 */
public interface Identities {

    /** Ends what was authenticated with this token. */
    void invalidateToken(String token);

    /** Ends what was authenticated as this {@link Identity#id()}, with any token. */
    void invalidateId(String id);
}
