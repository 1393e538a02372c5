package dev.nexus.sdk.maven;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Runs the application with its dashboard until Ctrl-C: as one process, or with -Dsplit as one for each unit. */
@Mojo(name = "dev", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
public final class DevMojo extends ApplicationMojo {

    /** Whether to run each unit in a process of its own. Also set by -Dsdk.split. */
    @Parameter(property = "split", defaultValue = "false")
    private boolean split;

    /** The one unit to run. */
    @Parameter(property = "sdk.deployment")
    private @Nullable String deployment;

    /** Whether to open the dashboard in a browser, where there is a desktop. */
    @Parameter(property = "sdk.open", defaultValue = "true")
    private boolean open;

    @Override
    Compilation compilation() {
        return Compilation.RUNNABLE_CLASSES;
    }

    @Override
    void run() throws MojoExecutionException, MojoFailureException, IOException {
        Facts facts = fork("units", Map.of());
        if (facts == null) {
            return;
        }
        DevPlan plan = new DevPlan(facts);
        String unit = setting("deployment", deployment);
        List<DevPlan.Launch> launches =
                Boolean.parseBoolean(setting("split", split)) ? plan.split(unit) : List.of(plan.single(unit));
        if (launches.stream().anyMatch(launch -> !launch.unit().isEmpty())) {
            plan.tokens().forEach(name -> getLog().info(name + " is not set, so it has a random value for this run."));
        }
        Consumer<String> browser = Boolean.parseBoolean(setting("open", open))
                ? new Desktop(System.getProperty("os.name"), System.getenv(), getLog())::open
                : page -> {};
        new DevRun(jvm(Map.of()), facts.names("main").get(0), getLog(), browser).run(launches);
    }
}
