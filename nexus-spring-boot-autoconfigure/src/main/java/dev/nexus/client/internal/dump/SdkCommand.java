package dev.nexus.client.internal.dump;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.core.NestedExceptionUtils;

/**
 * What the Maven plugin runs on an application's classpath. The one argument names the command, and the options are
 * system properties under {@code nexus.sdk.}. Each line for Maven's log starts with {@code nexus-sdk:<level>:}, and the
 * last with {@code nexus-sdk:outcome:}.
 */
public final class SdkCommand {

    /** Keeps Boot quiet, and from starting or writing anything before the first bean. */
    private static final Map<String, String> SETTINGS = Map.of(
            "spring.main.banner-mode", "off",
            "spring.main.log-startup-info", "false",
            "spring.docker.compose.enabled", "false",
            "spring.devtools.restart.enabled", "false",
            "logging.level.root", "warn",
            "logging.file.name", "",
            "logging.file.path", "");

    private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    private SdkCommand() {}

    public static void main(String[] arguments) {
        SETTINGS.forEach(System.getProperties()::putIfAbsent);
        if (!option("profiles").isBlank()) {
            // Not as an argument, which a main method may not pass on.
            System.setProperty("spring.profiles.active", option("profiles"));
        }
        SdkCommand sdk = new SdkCommand();
        String outcome = sdk.run(arguments[0]);
        sdk.log("outcome").accept(outcome);
        // The application's main method may have started threads.
        System.exit(outcome.equals("done") ? 0 : 1);
    }

    private Consumer<UnstartedApplication> command(String name) {
        return switch (name) {
            case "dump" -> application -> clientDump(application).write(log("info"), log("warn"));
            case "check" -> application -> clientDump(application).check(log("info"), log("warn"));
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
        } catch (DumpException ex) {
            log("error").accept(String.valueOf(ex.getMessage()));
        } catch (RuntimeException | LinkageError ex) {
            ex.printStackTrace(out);
            log("error").accept("The application could not be read: " + NestedExceptionUtils.getMostSpecificCause(ex));
        }
        return "failed";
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
