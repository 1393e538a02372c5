package dev.nexus.support.servers;

import java.io.IOException;
import org.testcontainers.containers.GenericContainer;

/** The ways to get one kind of server, which {@link Servers} tries in turn. */
public interface Server {

    String name();

    /** Returns the environment variable that may hold the address of a running one. */
    String variable();

    /** Returns the Debian package that installs it. */
    String debianPackage();

    /** Returns a container that is yet to be started. */
    GenericContainer<?> container();

    String addressOf(GenericContainer<?> started);

    boolean isInstalled();

    /** Starts the installed server on this loopback port, with its data in the folder, and waits until it answers. */
    Running start(PrivateFolder folder, int port) throws IOException, InterruptedException;

    /** A server that the tests started, and may therefore stop. */
    record Running(String address, Runnable stop) {}
}
