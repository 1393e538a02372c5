package dev.nexus.core.pipeline;

import dev.nexus.Call;
import io.micrometer.context.ThreadLocalAccessor;
import org.jspecify.annotations.Nullable;

/**
 * The call on whose behalf this thread works. Unlike {@link Call#current()} it is there in reactive handlers too, and
 * follows Micrometer's context propagation, so that a call to another module keeps its caller.
 */
public final class CallOnThread implements ThreadLocalAccessor<Call> {

    private static final ThreadLocal<@Nullable Call> CURRENT = new ThreadLocal<>();

    public static @Nullable Call get() {
        return CURRENT.get();
    }

    static void set(@Nullable Call call) {
        CURRENT.set(call);
    }

    @Override
    public Object key() {
        return Call.class;
    }

    @Override
    public @Nullable Call getValue() {
        return get();
    }

    @Override
    public void setValue(Call call) {
        CURRENT.set(call);
    }

    @Override
    public void setValue() {
        CURRENT.set(null);
    }
}
