package dev.nexus.deploy.internal.manifest;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.unstarted.ReadingException;
import dev.nexus.core.unstarted.UnstartedContext;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.deploy.internal.file.Unit;
import dev.nexus.deploy.internal.file.UnitEnvironments;
import dev.nexus.deploy.internal.modules.Placement;
import dev.nexus.deploy.internal.modules.UnitsCheck;
import dev.nexus.deploy.internal.modules.WholeCatalog;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;

/** Describes and checks every unit of the application, from within any one of them. */
public final class AllUnits {

    private final ConfigurableEnvironment environment;
    private final Placement placement;
    private final Catalog own;
    private final WholeCatalog whole;
    private final UnitsCheck check;
    private final ObjectProvider<Relaunch> relaunch;
    private final Supplier<DeployManifest> manifest = SingletonSupplier.of(this::describe);

    AllUnits(
            ConfigurableEnvironment environment,
            Placement placement,
            Catalog own,
            WholeCatalog whole,
            UnitsCheck check,
            ObjectProvider<Relaunch> relaunch) {
        this.environment = environment;
        this.placement = placement;
        this.own = own;
        this.whole = whole;
        this.check = check;
        this.relaunch = relaunch;
    }

    /** The first call may block for seconds. */
    public DeployManifest manifest() {
        return manifest.get();
    }

    /** Throws what would stop any of the units, unset variables aside. Returns their names. */
    public List<String> check() {
        if (placement.file().limitsBeans()) {
            // Reading a unit's catalog checks it.
            return names().stream().map(unit -> as(unit, read -> unit)).toList();
        }
        WiringProblems problems = new WiringProblems();
        check.checkTopicsOfAllUnits(own, problems);
        problems.throwIfAny();
        return names();
    }

    private List<String> names() {
        return Stream.concat(
                        Stream.of(DeployFile.MONOLITH),
                        placement.file().units().stream().map(Unit::name).sorted())
                .distinct()
                .toList();
    }

    private DeployManifest describe() {
        Environment settings = UnitEnvironments.anywhere(environment, DeployFile.MONOLITH);
        return DeployManifest.of(
                settings.getProperty("spring.application.name", "application"),
                settings.getProperty("spring.application.version"),
                names().stream()
                        .map(unit -> as(unit, read -> read.entryOf(unit)))
                        .toList());
    }

    private DeployManifest.DeployedUnit entryOf(String unit) {
        Environment settings = UnitEnvironments.anywhere(environment, unit);
        DeployFile file = DeployFile.of(settings);
        if (!file.problems().isEmpty()) {
            file.problems()
                    .add(
                            DeployFile.NAME,
                            "The manifest is the same on every machine, so it is made with no environment variable.",
                            "Make the file valid with its defaults alone.");
            file.problems().throwIfAny();
        }
        Placement placed =
                new Placement(file, placement.beans(), placement.beans().definitions());
        return new UnitDescription(new UnitView(settings, placed, whole.around(own))).entry();
    }

    /** A bean with {@code @ConditionalOnDeployment} is defined only in its units, so each must then be read itself. */
    private <T> T as(String unit, Function<AllUnits, T> question) {
        if (!placement.file().limitsBeans() || unit.equals(placement.file().unit())) {
            return question.apply(this);
        }
        try (UnstartedContext other = relaunch.getObject().in(UnitEnvironments.here(environment, unit))) {
            return other.ask(AllUnits.class, question);
        } catch (ReadingException ex) {
            throw new ReadingException("As the unit " + unit + ":\n" + ex.getMessage(), ex);
        }
    }
}
