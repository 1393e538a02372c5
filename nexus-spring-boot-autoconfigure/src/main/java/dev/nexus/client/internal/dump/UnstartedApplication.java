package dev.nexus.client.internal.dump;

import dev.nexus.client.internal.ClientSource;
import dev.nexus.core.unstarted.UnstartedContext;
import org.springframework.core.env.Environment;

/** An application whose main method was stopped after it had loaded its settings, and before it created any bean. */
record UnstartedApplication(String mainClass, UnstartedContext context) {

    static UnstartedApplication load(String mainClass) {
        UnstartedContext context = UnstartedContext.launchedBy(MainClasses.mainMethod(mainClass));
        if (context == null) {
            throw new DumpException("The main method of " + mainClass
                    + " runs no SpringApplication. Name the class that does with -Dsdk.mainClass.");
        }
        return new UnstartedApplication(mainClass, context);
    }

    Environment environment() {
        return context.environment();
    }

    /** Reads the bean definitions and creates only what describes the API. */
    ClientSource clientSource() {
        return context.ask(ClientSource.class, source -> source);
    }
}
