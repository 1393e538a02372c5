package dev.nexus.core.catalog;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;

/** Finds the declarations of a method in its supertypes, whose annotations count as its own. */
final class Overrides {

    private Overrides() {}

    /** Returns the method, followed by those that it overrides. */
    static List<Method> of(Method method) {
        Set<Method> found = new LinkedHashSet<>(List.of(method));
        collect(method, method.getDeclaringClass(), found);
        return List.copyOf(found);
    }

    private static void collect(Method method, Class<?> type, Set<Method> found) {
        for (Method candidate : type.getDeclaredMethods()) {
            if (isOverriddenBy(candidate, method)) {
                found.add(candidate);
            }
        }
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .forEach(supertype -> collect(method, supertype, found));
    }

    private static boolean isOverriddenBy(Method candidate, Method method) {
        return candidate.getName().equals(method.getName())
                && !candidate.isBridge()
                && !Modifier.isPrivate(candidate.getModifiers())
                && candidate.getParameterCount() == method.getParameterCount()
                && IntStream.range(0, method.getParameterCount())
                        .allMatch(i -> ResolvableType.forMethodParameter(candidate, i, method.getDeclaringClass())
                                        .toClass()
                                == method.getParameterTypes()[i]);
    }
}
