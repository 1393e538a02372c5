package dev.nexus.deploy.internal.manifest;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.wiring.Nearest;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.deploy.NeedsEnv;
import dev.nexus.deploy.NeedsService;
import dev.nexus.deploy.NeedsVolume;
import dev.nexus.deploy.internal.modules.ModuleBeans;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds declared needs that a platform could not meet. */
final class DeclarationsCheck implements CatalogCheck {

    private final ModuleBeans beans;

    DeclarationsCheck(ModuleBeans beans) {
        this.beans = beans;
    }

    @Override
    public void check(Catalog catalog, WiringProblems problems) {
        Declarations declarations = new Declarations(beans);
        Map<String, Declarations.Declared<String>> firsts = new HashMap<>();
        Set<String> services = new TreeSet<>();
        for (var declared : declarations.of(NeedsService.class)) {
            NeedsService service = declared.need();
            if (!service.value().matches("[A-Za-z][\\w-]*")) {
                problems.add(
                        declared.where(),
                        "'" + service.value() + "' cannot be the name of a service.",
                        "Use letters, digits, - and _, starting with a letter.");
            }
            services.add(service.value());
            agree("kind of the service " + service.value(), Declarations.kindOf(service), declared, firsts, problems);
            agree("version of the service " + service.value(), service.version(), declared, firsts, problems);
        }
        for (var declared : declarations.of(NeedsEnv.class)) {
            checkVariable(declared.need(), declared.where(), services, problems);
            agree("boundTo of " + declared.need().value(), declared.need().boundTo(), declared, firsts, problems);
        }
        declarations.of(NeedsVolume.class).stream()
                .filter(declared -> declared.need().value().isBlank())
                .forEach(declared -> problems.add(declared.where(), "@NeedsVolume has no path.", "Name the folder."));
    }

    private static void checkVariable(NeedsEnv variable, String where, Set<String> services, WiringProblems problems) {
        if (!variable.value().matches("[A-Za-z_]\\w*")) {
            problems.add(
                    where,
                    "'" + variable.value() + "' cannot be the name of an environment variable.",
                    "Use letters, digits and _, as in SPRING_DATASOURCE_URL.");
        }
        if (variable.boundTo().isEmpty()) {
            return;
        }
        String service = Declarations.serviceOf(variable);
        if (!variable.boundTo().matches("[\\w-]+\\.[\\w-]+")) {
            problems.add(
                    where,
                    "The boundTo of %s cannot be '%s'.".formatted(variable.value(), variable.boundTo()),
                    "Write a service and its field, as in db.url.");
        } else if (!services.contains(service)) {
            problems.add(
                    where,
                    "%s is bound to '%s', which no @NeedsService declares.".formatted(variable.value(), service),
                    services.isEmpty() ? "Declare it." : Nearest.remedy(service, services));
        }
    }

    private static void agree(
            String subject,
            String value,
            Declarations.Declared<?> declared,
            Map<String, Declarations.Declared<String>> firsts,
            WiringProblems problems) {
        Declarations.Declared<String> first = value.isBlank()
                ? null
                : firsts.putIfAbsent(subject, new Declarations.Declared<>(value, declared.bean(), declared.where()));
        if (first != null && !first.need().equals(value)) {
            problems.add(
                    declared.where(),
                    "The %s is '%s' here, and '%s' on %s.".formatted(subject, value, first.need(), first.where()),
                    "Make them the same, or use two names.");
        }
    }
}
