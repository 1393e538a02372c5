package dev.nexus.deploy.internal.manifest;

import dev.nexus.core.unstarted.ReadingException;
import dev.nexus.core.unstarted.UnstartedContext;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringApplicationRunListener;
import org.springframework.boot.bootstrap.ConfigurableBootstrapContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** With {@code NEXUS_PRINT_MANIFEST=1}, prints the manifest and ends the process before any bean is created. */
final class ManifestRunListener implements SpringApplicationRunListener, Ordered {

    private static final String VARIABLE = "NEXUS_PRINT_MANIFEST";

    private final SpringApplication application;
    private boolean printing;

    ManifestRunListener(SpringApplication application) {
        this.application = application;
    }

    @Override
    public void environmentPrepared(ConfigurableBootstrapContext bootstrap, ConfigurableEnvironment environment) {
        printing = environment.getProperty(VARIABLE, "").strip().matches("(?i)1|true|yes|on")
                && !UnstartedContext.isReading(environment);
        if (printing) {
            // Whatever else is printed or logged stays out of the JSON.
            System.setOut(System.err);
            environment
                    .getPropertySources()
                    .addFirst(new MapPropertySource(VARIABLE, Map.copyOf(UnstartedContext.SETTINGS)));
        }
    }

    @Override
    public void contextLoaded(ConfigurableApplicationContext context) {
        context.getBeanFactory().registerSingleton("nexusRelaunch", new Relaunch(application));
        if (printing && context instanceof GenericApplicationContext generic) {
            System.exit(print(new UnstartedContext(generic)) ? 0 : 1);
        }
    }

    private static boolean print(UnstartedContext context) {
        try {
            PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
            out.print(context.ask(AllUnits.class, AllUnits::manifest).json());
            return !out.checkError();
        } catch (ReadingException ex) {
            System.err.println(ex.getMessage());
            return false;
        }
    }

    /** Before Boot's listeners, which set up logging, write a PID file and start Docker Compose. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
