package dev.nexus.client.internal.dump;

import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.deploy.internal.file.PeerSettings;
import dev.nexus.deploy.internal.file.Unit;
import dev.nexus.deploy.internal.modules.ModuleBeans;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/** What the Maven goals need to know of an application's units: one fact a line, its kind and values between tabs. */
final class UnitFacts {

    private final UnstartedApplication application;
    private final DeployFile file;
    private final Consumer<String> out;

    UnitFacts(UnstartedApplication application, Consumer<String> out) {
        this.application = application;
        this.file = DeployFile.of(application.environment());
        this.out = out;
    }

    /** Gives the file, the main class, each unit with its port or 0, and the variables that tokens still need. */
    void ofFile() {
        location();
        fact("main", application.mainClass());
        file.units().stream()
                .filter(unit -> !unit.name().equals(DeployFile.MONOLITH))
                .forEach(unit -> fact(
                        "unit",
                        unit.name(),
                        unit.port() == null && unit.mainPort() == Unit.DEFAULT_PORT ? 0 : unit.mainPort(),
                        PeerSettings.urlVariable(unit.name())));
        file.variables().ofTokens().stream()
                .filter(variable -> variable.required()
                        && !StringUtils.hasText(application.environment().getProperty(variable.name())))
                .forEach(variable -> fact("token", variable.name()));
    }

    /** Gives each module with its tag, and the units that the application names elsewhere. The file need not exist. */
    void ofModules() {
        location();
        new ModuleBeans(application.context().uncheckedDefinitions())
                .modules()
                .forEach((module, tag) -> fact("module", module, tag));
        file.mentionedUnits().forEach(unit -> fact("unit", unit));
    }

    private void location() {
        Resource resource = file.resource();
        if (resource != null && resource.exists()) {
            try {
                fact("file", resource.isFile() ? resource.getFile().getCanonicalPath() : resource.getDescription());
            } catch (IOException ex) {
                throw new DumpException("Cannot find " + resource.getDescription() + ": " + ex.getMessage(), ex);
            }
        }
    }

    private void fact(Object... parts) {
        out.accept(Stream.of(parts)
                .map(part -> part.toString().replaceAll("[\\t\\r\\n]", " "))
                .collect(Collectors.joining("\t")));
    }
}
