package dev.nexus.client.internal.dump;

import dev.nexus.client.internal.ClientSource;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.env.Environment;

/** Dumps the client as the application starts. That is a convenience, so no failure of it stops the application. */
final class StartupDump implements SmartInitializingSingleton {

    private static final Log log = LogFactory.getLog(StartupDump.class);

    private final Supplier<ClientSource> source;
    private final Environment environment;

    StartupDump(Supplier<ClientSource> source, Environment environment) {
        this.source = source;
        this.environment = environment;
    }

    @Override
    public void afterSingletonsInstantiated() {
        try {
            String folder = environment.getProperty(ClientDump.FOLDER_PROPERTY, "");
            if (!folder.isBlank()) {
                ClientDump.of(source.get(), folder, environment.getProperty(ClientDump.TSCONFIG_PROPERTY, ""))
                        .write(log::info, log::warn);
            }
        } catch (DumpException ex) {
            log.warn("The client dump failed. " + ex.getMessage());
        } catch (RuntimeException ex) {
            log.warn("The client dump failed.", ex);
        }
    }
}
