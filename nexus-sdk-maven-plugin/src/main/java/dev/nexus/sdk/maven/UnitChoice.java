package dev.nexus.sdk.maven;

import java.util.List;
import java.util.Locale;
import org.apache.maven.plugin.MojoFailureException;

/** The units that a goal was asked for. */
record UnitChoice(Facts facts) {

    /** Returns the named unit, or for no name every unit but the monolith. */
    List<String> oneOrAll(String asked) throws MojoFailureException {
        List<String> units = facts.names("unit");
        String name = asked.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        if (name.equals("monolith") || units.contains(name)) {
            return List.of(name);
        }
        if (units.isEmpty()) {
            throw new MojoFailureException(
                    facts.names("file").isEmpty()
                            ? "The application has no " + DeployFileText.NAME + ". mvn sdk:init writes one."
                            : DeployFileText.NAME + " has no unit. Add one under 'deployments'.");
        }
        if (!name.isEmpty()) {
            throw new MojoFailureException("There is no unit '%s' in %s. Choose from monolith, %s."
                    .formatted(asked, DeployFileText.NAME, String.join(", ", units)));
        }
        return units;
    }
}
