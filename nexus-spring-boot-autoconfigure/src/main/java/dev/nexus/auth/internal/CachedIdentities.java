package dev.nexus.auth.internal;

import dev.nexus.Identity;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Shows the identity cache to the views. */
public interface CachedIdentities {

    /** Returns how long an identity is kept; zero if the cache is off. */
    Duration ttl();

    List<Entry> entries();

    /** Invalidates the token behind an entry's key, and tells whether there was such an entry. */
    boolean invalidateKey(String key);

    /**
     * One cached token.
     *
     * @param key names the entry within this process, and says nothing about the token
     */
    record Entry(String key, Identity identity, Instant cachedUntil) {}
}
