package dev.nexus.core.json;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JavaType;

/** Tells code that walks a result without Jackson which values {@link WireMapper} writes as another object. */
public final class Substitutes {

    static final boolean HIBERNATE = isPresent("org.hibernate.proxy.HibernateProxy");
    static final boolean SPRING_DATA = isPresent("org.springframework.data.web.PagedModel");

    private Substitutes() {}

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, Substitutes.class.getClassLoader());
    }

    /** Returns what gives the object to read for a value of this type, or null if that is always the value itself. */
    public static @Nullable UnaryOperator<Object> of(JavaType declared) {
        if (SPRING_DATA && SpringDataPages.mayBeUnpaged(declared)) {
            return SpringDataPages::readable;
        }
        boolean mayBeProxy =
                !declared.isFinal() && !declared.getRawClass().getName().startsWith("java.");
        return HIBERNATE && mayBeProxy ? HibernateProxies::entity : null;
    }
}
