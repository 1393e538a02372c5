package dev.nexus.core.pipeline;

import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import reactor.core.CoreSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Turns an {@link Error} in the application's code into an ordinary failure. Reactor throws a
 * {@link VirtualMachineError} or {@link LinkageError} past every subscriber, and the caller would wait for ever. So the
 * application's code is entered through here, and the error travels as a cause, which {@link Failures} unwraps.
 */
public final class FatalErrors {

    private FatalErrors() {}

    /** Runs code that returns at once. */
    public static <T extends @Nullable Object> T call(Supplier<T> work) {
        try {
            return work.get();
        } catch (Error e) {
            throw carried(e);
        }
    }

    /** Returns an exception that is safe to throw inside an operator. */
    public static RuntimeException carried(Throwable error) {
        return new CompletionException(error);
    }

    /** Fails if one of the source's operators throws an error, or the code that assembles them. */
    public static <T> Mono<T> mono(Supplier<? extends Mono<T>> source) {
        return new Mono<>() {
            @Override
            public void subscribe(CoreSubscriber<? super T> subscriber) {
                new ErrorTrap<T>(subscriber).subscribeTo(source);
            }
        };
    }

    /** Does the same for a stream. */
    public static <T> Flux<T> flux(Publisher<T> source) {
        return new Flux<>() {
            @Override
            public void subscribe(CoreSubscriber<? super T> subscriber) {
                new ErrorTrap<T>(subscriber).subscribeTo(() -> source);
            }
        };
    }
}
