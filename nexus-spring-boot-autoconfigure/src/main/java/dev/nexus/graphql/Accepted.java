package dev.nexus.graphql;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.MediaTypes;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/**
 * The forms of response that a client takes.
 *
 * @param json the type for a single result, if it takes one
 * @param stream whether it names server-sent events
 */
record Accepted(@Nullable MediaType json, boolean stream) {

    private static final Accepted PLAIN_JSON = new Accepted(MediaType.APPLICATION_JSON, false);

    static Accepted by(HttpHeaders request) {
        List<String> header = request.get(HttpHeaders.ACCEPT);
        if (header == null
                || header.equals(List.of(MediaType.ALL_VALUE))
                || header.equals(List.of(MediaType.APPLICATION_JSON_VALUE))) {
            return PLAIN_JSON;
        }
        try {
            return among(request.getAccept());
        } catch (InvalidMediaTypeException e) {
            return new Accepted(null, false);
        }
    }

    private static Accepted among(List<MediaType> types) {
        MediaType json = null;
        double best = 0;
        boolean stream = false;
        for (MediaType type : types) {
            MediaType offered = jsonFor(type);
            // A type that is named beats a wildcard of the same quality.
            double rank = type.getQualityValue() * (type.isConcrete() ? 1 : 0.9999);
            if (offered != null && rank > best) {
                json = offered;
                best = rank;
            }
            stream |= rank > 0 && type.equalsTypeAndSubtype(MediaType.TEXT_EVENT_STREAM);
        }
        return types.isEmpty() ? PLAIN_JSON : new Accepted(json, stream);
    }

    private static @Nullable MediaType jsonFor(MediaType accepted) {
        if (accepted.includes(MediaType.APPLICATION_JSON)) {
            return MediaType.APPLICATION_JSON;
        }
        return accepted.includes(MediaTypes.APPLICATION_GRAPHQL_RESPONSE)
                ? MediaTypes.APPLICATION_GRAPHQL_RESPONSE
                : null;
    }
}
