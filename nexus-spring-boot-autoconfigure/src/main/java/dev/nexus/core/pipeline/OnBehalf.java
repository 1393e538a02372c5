package dev.nexus.core.pipeline;

import io.micrometer.context.ThreadLocalAccessor;
import org.jspecify.annotations.Nullable;
import reactor.util.context.Context;

/**
 * On whose behalf work outside any call is done, which decides who its calls to other modules are from. It is in the
 * Reactor context under its class, and follows Micrometer's context propagation.
 *
 * @param request null if the application acts of its own accord
 */
public record OnBehalf(@Nullable Origin request) {

    /** For a job or a resolver. */
    public static final OnBehalf OF_ITSELF = new OnBehalf(null);

    private static final ThreadLocal<@Nullable OnBehalf> CURRENT = new ThreadLocal<>();

    public static @Nullable OnBehalf onThread() {
        return CurrentJob.get() != null ? OF_ITSELF : CURRENT.get();
    }

    public Context addTo(Context context) {
        return context.put(OnBehalf.class, this);
    }

    /** Carries it between a Reactor context and a thread. */
    public static final class Accessor implements ThreadLocalAccessor<OnBehalf> {

        @Override
        public Object key() {
            return OnBehalf.class;
        }

        @Override
        public @Nullable OnBehalf getValue() {
            return onThread();
        }

        @Override
        public void setValue(OnBehalf value) {
            CURRENT.set(value);
        }

        @Override
        public void setValue() {
            CURRENT.set(null);
        }
    }
}
