package dev.nexus.core.catalog;

import dev.nexus.NexusModule;
import dev.nexus.core.wiring.WiringProblems;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Merges the {@link NexusModule} declarations of classes and packages, and knows which module a class is in. */
final class Modules {

    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");
    private static final AppModule DEFAULT = new AppModule(AppModule.DEFAULT_NAME, "", "", null);

    private final ModuleLookup lookup = new ModuleLookup();
    private final SortedMap<String, AppModule> byName = new TreeMap<>();
    private final WiringProblems problems;

    Modules(List<DefinedBean> beans, WiringProblems problems) {
        this.problems = problems;
        beans.stream()
                .flatMap(bean -> lookup.around(bean.beanClass()))
                .distinct()
                .collect(
                        Collectors.groupingBy(declared -> declared.module().value(), TreeMap::new, Collectors.toList()))
                .forEach((name, declarations) -> byName.put(name, merge(name, declarations)));
    }

    AppModule of(Class<?> type) {
        return byName.getOrDefault(lookup.nameOf(type), DEFAULT);
    }

    /** Returns every declared module, and the default one if a service or a job is in it. */
    List<AppModule> used(Stream<AppModule> occupied) {
        SortedMap<String, AppModule> used = new TreeMap<>(byName);
        occupied.forEach(module -> used.put(module.name(), module));
        return List.copyOf(used.values());
    }

    private AppModule merge(String name, List<ModuleLookup.Declared> declarations) {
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

    private String setting(
            List<ModuleLookup.Declared> declarations, String attribute, Function<NexusModule, String> getter) {
        List<ModuleLookup.Declared> stated = declarations.stream()
                .filter(declared -> !getter.apply(declared.module()).isEmpty())
                .toList();
        String value = stated.isEmpty() ? "" : getter.apply(stated.get(0).module());
        for (ModuleLookup.Declared other : stated) {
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
}
