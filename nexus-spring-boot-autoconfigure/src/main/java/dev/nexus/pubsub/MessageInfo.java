package dev.nexus.pubsub;

import java.util.Map;

/**
 * What a subscriber can know of a message beside its event.
 *
 * @param id the same in every attempt and every subscription, so it can serve to recognise duplicates
 * @param attempt 1 at first
 * @param headers those that it was published with, and the trace's
 */
public record MessageInfo(String id, int attempt, Map<String, String> headers) {

    /** Copies the headers. */
    public MessageInfo {
        headers = Map.copyOf(headers);
    }
}
