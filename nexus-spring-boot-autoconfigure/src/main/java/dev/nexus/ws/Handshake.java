package dev.nexus.ws;

import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Credentials;
import dev.nexus.core.pipeline.Origin;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.util.context.Context;
import reactor.util.context.ContextView;

/**
 * What a connection keeps from its upgrade request.
 *
 * @param context the request's Reactor context, less its observation
 */
record Handshake(
        String clientId,
        String clientIp,
        @Nullable Locale locale,
        HttpHeaders headers,
        Context context,
        Caller caller,
        Credentials credentials) {

    // Seeded here, at start-up. The default generator reads a device file on every use, which blocks the event loop.
    static SecureRandom idSource() {
        try {
            SecureRandom random = SecureRandom.getInstance("DRBG");
            random.nextLong();
            return random;
        } catch (NoSuchAlgorithmException restrictedProviders) {
            return new SecureRandom();
        }
    }

    static Handshake of(Credentials credentials, Origin request, Caller caller, ContextView context, SecureRandom ids) {
        return new Handshake(
                new UUID(ids.nextLong(), ids.nextLong()).toString(),
                request.clientIp(),
                request.locale(),
                HttpHeaders.readOnlyHttpHeaders(HttpHeaders.copyOf(request.requestHeaders())),
                Context.of(context).delete(ObservationThreadLocalAccessor.KEY),
                caller,
                credentials);
    }
}
