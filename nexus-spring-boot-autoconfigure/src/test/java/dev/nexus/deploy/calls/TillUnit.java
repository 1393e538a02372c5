package dev.nexus.deploy.calls;

import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import dev.nexus.deploy.RouteKey;
import dev.nexus.support.RunningApp;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.env.Environment;

/** A module that runs in processes of its own, so that a test can kill one. */
@NexusModule("till")
@NullUnmarked
public class TillUnit {

    @Autowired
    Environment environment;

    /** Takes properties, and runs until its standard input closes. */
    public static void main(String[] properties) throws IOException {
        try (RunningApp app = RunningApp.start(List.of(TillUnit.class, Shopper.class), properties)) {
            System.out.println("port " + app.port());
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }

    @AsRest("GET /till")
    public long process(@RouteKey String customer) throws InterruptedException {
        Thread.sleep(5);
        return ProcessHandle.current().pid();
    }

    @AsRest("POST /till")
    public void ring(int receipt) throws IOException, InterruptedException {
        Files.writeString(Path.of(environment.getRequiredProperty("roll")), receipt + "\n", StandardOpenOption.APPEND);
        Thread.sleep(20);
    }

    @NexusModule("shopper")
    static class Shopper {

        @Autowired
        TillUnit till;
    }
}
