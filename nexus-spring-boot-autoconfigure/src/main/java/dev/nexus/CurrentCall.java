package dev.nexus;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The thread-bound slot behind {@link Call#current()}. */
final class CurrentCall {

    private static final ThreadLocal<@Nullable Call> CURRENT = new ThreadLocal<>();

    private CurrentCall() {}

    static @Nullable Call find() {
        return CURRENT.get();
    }

    static Call get() {
        Call call = CURRENT.get();
        if (call == null) {
            throw new IllegalStateException("No Nexus handler is running on this thread. In reactive code use "
                    + "Call.from(ContextView), or declare a Call parameter.");
        }
        return call;
    }

    static <T extends @Nullable Object> T during(Call call, Callable<T> work) throws Exception {
        Call outer = CURRENT.get();
        CURRENT.set(call);
        try {
            return work.call();
        } finally {
            CURRENT.set(outer);
        }
    }
}
