package dev.nexus.core.catalog;

import dev.nexus.NexusModule;
import dev.nexus.core.wiring.WiringProblems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;

/** Merges the {@link NexusModule} declarations of classes and packages, and knows which module a class is in. */
final class Modules {

    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");
    private static final AppModule DEFAULT = new AppModule(AppModule.DEFAULT_NAME, "", "", null);

    private final Map<String, Optional<Declared>> byPackage = new HashMap<>();
    private final SortedMap<String, AppModule> byName = new TreeMap<>();
    private final WiringProblems problems;

    Modules(List<DefinedBean> beans, WiringProblems problems) {
        this.problems = problems;
        beans.stream()
                .flatMap(bean -> Stream.of(onClass(bean.beanClass()), inPackageOf(bean.beanClass())))
                .flatMap(Optional::stream)
                .distinct()
                .collect(
                        Collectors.groupingBy(declared -> declared.module().value(), TreeMap::new, Collectors.toList()))
                .forEach((name, declarations) -> byName.put(name, merge(name, declarations)));
    }

    AppModule of(Class<?> type) {
        String name = onClass(type)
                .or(() -> inPackageOf(type))
                .map(declared -> declared.module().value())
                .orElse(AppModule.DEFAULT_NAME);
        return byName.getOrDefault(name, DEFAULT);
    }

    /** Returns every declared module, and the default one if a service is in it. */
    List<AppModule> used(List<AppService> services) {
        SortedMap<String, AppModule> used = new TreeMap<>(byName);
        services.forEach(service -> used.put(service.module().name(), service.module()));
        return List.copyOf(used.values());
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

    private AppModule merge(String name, List<Declared> declarations) {
        String where = declarations.get(0).where();
        if (!NAME.matcher(name).matches()) {
            problems.add(
                    where,
                    "'" + name + "' is not a module name.",
                    "Use letters, digits, - and _, starting with a letter.");
        }
        String path = prefix(setting(declarations, "path", NexusModule::path), where);
        String restPrefix = prefix(setting(declarations, "restPrefix", NexusModule::restPrefix), where);
        String graphqlPath = prefix(setting(declarations, "graphqlPath", NexusModule::graphqlPath), where);
        if (graphqlPath.isEmpty() && !path.isEmpty()) {
            graphqlPath = path + "/graphql";
        }
        return new AppModule(
                name,
                setting(declarations, "description", NexusModule::description),
                path + restPrefix,
                graphqlPath.isEmpty() ? null : graphqlPath);
    }

    private String prefix(String text, String where) {
        String path = ExposureReader.fixedPath(text, where, problems);
        return path.equals("/") ? "" : path;
    }

    private String setting(List<Declared> declarations, String attribute, Function<NexusModule, String> getter) {
        List<Declared> stated = declarations.stream()
                .filter(declared -> !getter.apply(declared.module()).isEmpty())
                .toList();
        String value = stated.isEmpty() ? "" : getter.apply(stated.get(0).module());
        for (Declared other : stated) {
            if (!getter.apply(other.module()).equals(value)) {
                problems.add(
                        other.where(),
                        "The module '%s' has the %s '%s' here, but '%s' on %s."
                                .formatted(
                                        other.module().value(),
                                        attribute,
                                        getter.apply(other.module()),
                                        value,
                                        stated.get(0).where()),
                        "State the " + attribute + " only once.");
            }
        }
        return value;
    }

    private record Declared(NexusModule module, String where) {}
}
