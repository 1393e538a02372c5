package dev.nexus.core.pipeline;

import dev.nexus.Transport;
import io.micrometer.observation.Observation;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** What a transport knows about where a call comes from, and where its status and headers go. */
public interface Origin {

    Transport transport();

    String clientIp();

    /** Gives who is calling. Credentials are checked once per request or connection, however many calls it makes. */
    Mono<Caller> caller();

    /** Returns the headers of the request, or of a socket's upgrade request. */
    HttpHeaders requestHeaders();

    /** Returns headers that can be added to. Where there is no response to put them on, they are dropped. */
    HttpHeaders responseHeaders();

    /** Returns the locale that the application's resolver chose, or null if {@code Accept-Language} decides. */
    default @Nullable Locale locale() {
        return null;
    }

    /** Takes the status that the handler wants for a success. */
    default void status(int status) {}

    /**
     * Returns the context for the call's observation. A transport that brings its own trace headers names them here.
     */
    default Observation.Context newObservationContext() {
        return new SortedTagsContext();
    }

    /** Returns what is known of the module that makes the call, or null if a client does. */
    default @Nullable ModuleCall moduleCall() {
        return null;
    }

    /** Returns the thread that plain handlers are to run on, or null if that is a worker. */
    default @Nullable RequestThread requestThread() {
        return null;
    }

    /** Is told that the input was valid, just before the handler runs. */
    default void inputAccepted() {}

    /** Returns the value for a supplied parameter of this type, if the transport has one. */
    default @Nullable Object supply(Class<?> type) {
        return null;
    }
}
