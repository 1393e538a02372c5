package dev.nexus.core.pipeline;

import dev.nexus.Identity;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/**
 * What came of a request's credentials, or of a token that was sent on a socket.
 *
 * @param identity null for an anonymous caller
 * @param refusal why credentials that were sent count for nothing; fit for the client
 * @param ended fails with {@code UNAUTHENTICATED} when the identity expires or is invalidated, and otherwise never
 *     signals
 * @param context makes a call's Reactor context agree with the identity, for Spring Security
 * @param credentials the headers that show another unit who is calling
 */
public record Caller(
        @Nullable Identity identity,
        @Nullable String refusal,
        Mono<Void> ended,
        UnaryOperator<Context> context,
        Map<String, String> credentials) {

    /** Carries a token to another unit, wherever the caller had put it. */
    public static final String TOKEN_HEADER = "Nexus-Caller-Token";

    /** The {@code context} of every caller in an application without Spring Security. */
    public static final UnaryOperator<Context> SAME_CONTEXT = UnaryOperator.identity();

    public static final Caller ANONYMOUS = new Caller(null, null, Mono.never(), SAME_CONTEXT);

    public Caller(
            @Nullable Identity identity, @Nullable String refusal, Mono<Void> ended, UnaryOperator<Context> context) {
        this(identity, refusal, ended, context, Map.of());
    }

    /** Gives the work a context that agrees with the identity. */
    public <T> Mono<T> around(Mono<T> work) {
        return context.equals(SAME_CONTEXT) ? work : work.contextWrite(context);
    }

    /** Leaves out the credentials. */
    @Override
    public String toString() {
        return String.valueOf(identity);
    }
}
