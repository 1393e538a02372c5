package dev.nexus.deploy.internal.modules;

import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.wiring.Nearest;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.deploy.internal.file.Unit;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds, before any bean is created, the modules that do not exist and the injections that no stand-in can serve. */
public final class InjectionCheck {

    private InjectionCheck() {}

    public static void check(Placement placement, WiringProblems problems) {
        Set<String> modules = placement.beans().modules().keySet();
        for (Unit unit : placement.file().units()) {
            Objects.requireNonNullElse(unit.owns(), Map.<String, String>of()).forEach((name, where) -> {
                if (modules.stream().noneMatch(name::equalsIgnoreCase)) {
                    problems.add(where, "There is no module '" + name + "'.", Nearest.remedy(name, modules));
                }
            });
        }
        for (Placement.Stranded injection : placement.stranded()) {
            problems.add(
                    injection.from().getName(),
                    "It injects %s, and every bean of that type may run in another unit: %s."
                            .formatted(
                                    injection.type().getSimpleName(),
                                    injection.candidates().stream()
                                            .map(name -> name + " of the module '"
                                                    + placement.beans().moduleOf(name) + "'")
                                            .collect(Collectors.joining(", "))),
                    "Inject one service by its own class and call its handlers, or move the bean to a module that no unit claims.");
        }
        for (Placement.Link link : placement.links()) {
            String module = placement.beans().moduleOf(link.to().name());
            if (link.to().handlerMethods().isEmpty()) {
                problems.add(
                        link.from().beanClass().getName(),
                        "It injects %s, which has no handler and belongs to the module '%s'. That module may run in another unit."
                                .formatted(link.to().beanClass().getSimpleName(), module),
                        "Call a handler of '" + module
                                + "' instead, or move the bean to a module that no unit claims.");
            } else {
                checkOverridable(link.to(), problems);
            }
        }
    }

    private static void checkOverridable(DefinedBean bean, WiringProblems problems) {
        String why = "is final, so other modules cannot be given a stand-in for it.";
        if (Modifier.isFinal(bean.beanClass().getModifiers())
                || bean.beanClass().isSealed()) {
            problems.add(
                    bean.beanClass().getName(),
                    "The class " + why,
                    "Make it a class that is neither final nor sealed.");
        }
        bean.methods().stream()
                .filter(method -> (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC | Modifier.PRIVATE))
                        == Modifier.FINAL)
                .forEach(method -> problems.add(bean.where(method), "The method " + why, "Remove 'final'."));
    }
}
