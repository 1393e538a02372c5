package dev.nexus.core.catalog;

import dev.nexus.NexusModule;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;

/** Finds the {@link NexusModule} declarations on a class and its packages. */
public final class ModuleLookup {

    private final Map<String, Optional<Declared>> byPackage = new ConcurrentHashMap<>();

    /** Returns the declaration on the class and the nearest on a package, in that order. The first one counts. */
    public Stream<Declared> around(Class<?> type) {
        return Stream.concat(onClass(type).stream(), inPackageOf(type).stream());
    }

    public String nameOf(Class<?> type) {
        return around(type)
                .findFirst()
                .map(declared -> declared.module().value())
                .orElse(AppModule.DEFAULT_NAME);
    }

    private static Optional<Declared> onClass(Class<?> type) {
        return Optional.ofNullable(AnnotatedElementUtils.findMergedAnnotation(type, NexusModule.class))
                .map(module -> new Declared(module, type.getName()));
    }

    private Optional<Declared> inPackageOf(Class<?> type) {
        for (String name = type.getPackageName();
                !name.isEmpty();
                name = name.substring(0, Math.max(name.lastIndexOf('.'), 0))) {
            Optional<Declared> declared = byPackage.computeIfAbsent(name, key -> onPackage(key, type.getClassLoader()));
            if (declared.isPresent()) {
                return declared;
            }
        }
        return Optional.empty();
    }

    private static Optional<Declared> onPackage(String name, @Nullable ClassLoader loader) {
        String info = name + ".package-info";
        return ClassUtils.isPresent(info, loader)
                ? onClass(ClassUtils.resolveClassName(info, loader))
                : Optional.empty();
    }

    /** One declaration, and the class or package that has it. */
    public record Declared(NexusModule module, String where) {}
}
