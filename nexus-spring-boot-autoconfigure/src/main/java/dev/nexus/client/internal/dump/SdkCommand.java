package dev.nexus.client.internal.dump;

import dev.nexus.core.unstarted.ReadingException;
import dev.nexus.core.unstarted.UnstartedContext;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.deploy.internal.manifest.AllUnits;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.core.NestedExceptionUtils;

/**
 * What the Maven plugin runs on an application's classpath. The one argument names the command, and the options are
 * system properties under {@code nexus.sdk.}. Each line for Maven's log starts with {@code nexus-sdk:<level>:}, what
 * the * goal works on with {@code nexus-sdk:result:}, and the last line with {@code nexus-sdk:outcome:}.
 */
public final class SdkCommand {

    private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    private SdkCommand() {}

    public static void main(String[] arguments) {
        UnstartedContext.SETTINGS.forEach(System.getProperties()::putIfAbsent);
        SdkCommand sdk = new SdkCommand();
        String outcome = sdk.run(arguments[0]);
        sdk.log("outcome").accept(outcome);
        // The application's main method may have started threads.
        System.exit(outcome.equals("done") ? 0 : 1);
    }

    private Consumer<UnstartedApplication> command(String name) {
        return switch (name) {
            case "dump" -> application -> clientDump(application).write(log("info"), log("warn"));
            case "check" -> this::check;
            case "manifest" ->
                application -> log("result")
                        .accept(application
                                .context()
                                .ask(AllUnits.class, AllUnits::manifest)
                                .json());
            case "modules" -> application -> new UnitFacts(application, log("result")).ofModules();
            case "units" -> this::units;
            case "checked-units" ->
                application -> {
                    checkUnits(application);
                    units(application);
                };
            default ->
                throw new DumpException("The application's Nexus has no command " + name
                        + ". Give the plugin and the starter one version.");
        };
    }

    private String run(String name) {
        try {
            Consumer<UnstartedApplication> command = command(name);
            String named = option("mainClass");
            List<String> candidates = named.isBlank() ? MainClasses.in(Path.of(option("classes"))) : List.of(named);
            if (candidates.isEmpty()) {
                return "no-application";
            }
            if (candidates.size() > 1) {
                throw new DumpException("There are several main classes: " + String.join(", ", candidates)
                        + ". Choose one with -Dsdk.mainClass.");
            }
            command.accept(UnstartedApplication.load(candidates.get(0)));
            return "done";
        } catch (DumpException | ReadingException ex) {
            log("error").accept(String.valueOf(ex.getMessage()));
        } catch (RuntimeException | LinkageError ex) {
            ex.printStackTrace(out);
            log("error").accept("The application could not be read: " + NestedExceptionUtils.getMostSpecificCause(ex));
        }
        return "failed";
    }

    private void check(UnstartedApplication application) {
        checkUnits(application);
        if (option("out", application, ClientDump.FOLDER_PROPERTY).isBlank()) {
            log("info").accept("No folder is set for a client, so none was checked.");
        } else {
            clientDump(application).check(log("info"), log("warn"));
        }
    }

    private void checkUnits(UnstartedApplication application) {
        List<String> units = application.context().ask(AllUnits.class, AllUnits::check);
        if (DeployFile.of(application.environment()).exists()) {
            log("info").accept(DeployFile.NAME + " fits the modules, for " + String.join(", ", units) + ".");
        }
    }

    private void units(UnstartedApplication application) {
        try {
            DeployFile.of(application.environment()).problems().throwIfAny();
        } catch (WiringException ex) {
            throw new DumpException(String.valueOf(ex.getMessage()), ex);
        }
        new UnitFacts(application, log("result")).ofFile();
    }

    private static ClientDump clientDump(UnstartedApplication application) {
        String folder = option("out", application, ClientDump.FOLDER_PROPERTY);
        if (folder.isBlank()) {
            throw new DumpException("No folder is set for the client. Pass -Dsdk.out=<folder>, set <out> in the"
                    + " plugin's configuration, or set " + ClientDump.FOLDER_PROPERTY + ".");
        }
        return ClientDump.of(
                application.clientSource(), folder, option("tsconfig", application, ClientDump.TSCONFIG_PROPERTY));
    }

    private static String option(String name, UnstartedApplication application, String property) {
        return option(name).isBlank() ? application.environment().getProperty(property, "") : option(name);
    }

    private static String option(String name) {
        return System.getProperty("nexus.sdk." + name, "");
    }

    private Consumer<String> log(String level) {
        return message -> message.lines().forEach(line -> out.println("nexus-sdk:" + level + ":" + line));
    }
}
