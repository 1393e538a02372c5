package dev.nexus.core.pipeline;

import dev.nexus.core.catalog.Operation;
import dev.nexus.core.wiring.WiringProblems;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** The application's own way to answer the failures of one operation. */
public interface Advice {

    /**
     * Returns the answer, or null if nothing of the application's applies. An empty answer leaves the failure as it is.
     *
     * @param failure as it would be without advice. Its cause is what was thrown.
     */
    @Nullable
    Mono<Response> answer(ActiveCall call, CallFailure failure, Runner runner);

    /** A bean that finds advice. It is asked once, after all singletons exist. */
    interface Source {

        /** Returns the advice of each operation that has any, by its id. */
        Map<String, Advice> adviceFor(Iterable<Operation> operations, WiringProblems problems);
    }

    /** Runs the application's code as a handler is run: with the call's thread-locals, on a worker if it may block. */
    @FunctionalInterface
    interface Runner {

        Mono<Object> run(boolean blocking, Callable<@Nullable Object> work);
    }

    /**
     * An HTTP response, and what transports that cannot send it take from it.
     *
     * @param message null if the response has none that can be told from its body
     * @param problem as in {@link Particulars}
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Response(
            int status,
            HttpHeaders headers,
            byte[] body,
            @Nullable String message,
            Map<String, Object> problem) {}
}
