package dev.nexus.deploy.internal.peers;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;

/**
 * A request to another unit.
 *
 * @param route its method and path template, which unlike the URI hold no value of a user's
 * @param uri the encoded path and query, below the unit's prefix unless it starts with {@code /__nexus}
 * @param body JSON
 * @param repeatable whether it may be sent again when it is unknown what came of it
 */
@SuppressWarnings("ArrayRecordComponent")
public record PeerRequest(String route, HttpMethod method, String uri, byte @Nullable [] body, boolean repeatable) {}
