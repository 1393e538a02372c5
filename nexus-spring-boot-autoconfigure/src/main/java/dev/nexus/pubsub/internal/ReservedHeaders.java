package dev.nexus.pubsub.internal;

import java.util.regex.Pattern;

/** The headers that brokers act on, and that retries and dead letters are marked with. */
public final class ReservedHeaders {

    private static final Pattern NAMES = Pattern.compile("B?CC|x-(delivery-|dead-letter-|(first-|last-)?death).*");

    private ReservedHeaders() {}

    public static boolean include(String name) {
        return NAMES.matcher(name).matches();
    }
}
