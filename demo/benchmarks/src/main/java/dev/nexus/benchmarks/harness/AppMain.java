package dev.nexus.benchmarks.harness;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** The main class of a measured JVM. Its arguments are the application's class, a file for the port, and properties. */
public final class AppMain {

    private AppMain() {}

    public static void main(String[] args) throws ClassNotFoundException, IOException {
        try (ConfigurableApplicationContext context =
                SpringApplication.run(Class.forName(args[0]), Arrays.copyOfRange(args, 2, args.length))) {
            Path draft = Path.of(args[1] + ".part");
            Files.writeString(draft, context.getEnvironment().getRequiredProperty("local.server.port"));
            Files.move(draft, Path.of(args[1]), StandardCopyOption.ATOMIC_MOVE);
            // The pipe closes however the benchmark ends, even if it is killed, so no server is left behind.
            System.in.transferTo(OutputStream.nullOutputStream());
        }
        System.exit(0);
    }
}
