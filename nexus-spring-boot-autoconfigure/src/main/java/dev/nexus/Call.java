package dev.nexus;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.util.context.ContextView;

/**
 * One call to an operation, whatever carried it. Declare it as a handler's parameter, or reach it with
 * {@link #current()} or {@link #from(ContextView)}. Nexus implements this interface, and later releases may add to it.
 */
public interface Call {

    /**
     * Returns the call whose handler is running on this thread.
     *
     * @throws IllegalStateException on any other thread, such as inside a reactive operator
     */
    static Call current() {
        return CurrentCall.get();
    }

    /** Returns the call whose handler is running on this thread, or nothing on any other. */
    static Optional<Call> find() {
        return Optional.ofNullable(CurrentCall.find());
    }

    /**
     * Returns the call that a reactive handler's {@code Mono} or {@code Flux} runs in.
     *
     * @throws IllegalStateException if the context does not belong to a call
     */
    static Call from(ContextView context) {
        return context.<Call>getOrEmpty(Call.class)
                .orElseThrow(() -> new IllegalStateException("This Reactor context does not belong to a Nexus call"));
    }

    /** Returns the operation's id, which is its service and its name, as in {@code Adverts.getAdvert}. */
    String operation();

    /** Returns how the call arrived. */
    Transport transport();

    /** Returns who is calling, or nothing for an anonymous caller. */
    Optional<Identity> identity();

    /** Returns the caller's IP address. Forwarding headers count only from {@code nexus.server.trusted-proxies}. */
    String clientIp();

    /** Returns the first value of a request header. On a socket, the headers are those of the upgrade request. */
    @Nullable
    String header(String name);

    /**
     * Returns the caller's locale: the one that the application's locale resolver gives for the request or a socket's
     * upgrade, which by default is the first in {@code Accept-Language}, and otherwise the JVM's.
     */
    default Locale locale() {
        return AcceptedLocale.of(header(HttpHeaders.ACCEPT_LANGUAGE));
    }

    /** Returns the id of the trace that this call is part of, or null if tracing is off. */
    @Nullable
    String traceId();

    /** Sets the HTTP status of a successful response, from 200 to 599. It has no effect on a socket. */
    void status(int status);

    /**
     * Returns the headers to add to the HTTP response, whether it succeeds or fails. They have no effect on a socket.
     */
    HttpHeaders responseHeaders();

    /**
     * Runs some work on this thread as part of this call, for a handler that hands work to a thread of its own.
     * Meanwhile {@link #current()} returns this call, and calls to other modules are made as its caller.
     *
     * @throws Exception whatever the work throws
     */
    default <T extends @Nullable Object> T asCurrent(Callable<T> work) throws Exception {
        return CurrentCall.during(this, work);
    }
}
