package dev.nexus.server.internal;

import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.server.WebServer;

/** The bean through which a host serves the application on a further port, with the main server's settings. */
@FunctionalInterface
public interface ListenerOpener {

    /** Returns a server that has started. With no address it binds that of the main server. */
    WebServer open(int port, @Nullable InetAddress address);
}
