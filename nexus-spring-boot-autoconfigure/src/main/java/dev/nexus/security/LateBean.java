package dev.nexus.security;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;

/** A bean that is looked up once, at the first request, since matchers are made before it. */
final class LateBean<T> {

    private final Class<T> type;
    private volatile @Nullable List<T> beans;

    LateBean(Class<T> type) {
        this.type = type;
    }

    /** Returns null if the application has none. */
    @Nullable
    T in(Supplier<@Nullable ApplicationContext> application) {
        List<T> found = beans;
        if (found == null) {
            ApplicationContext context = application.get();
            if (context == null) {
                return null;
            }
            found = context.getBeanProvider(type).stream().toList();
            beans = found;
        }
        return found.isEmpty() ? null : found.get(0);
    }
}
