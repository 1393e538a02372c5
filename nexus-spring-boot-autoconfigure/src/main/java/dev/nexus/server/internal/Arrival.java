package dev.nexus.server.internal;

import java.net.SocketAddress;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request as it came over its connection. Boot's handling of forwarding headers rewrites the addresses on anyone's
 * word and may remove those headers, so whatever decides on trust asks here.
 */
public interface Arrival {

    /** Returns the other end of the connection, or null if it has none or that cannot be known. */
    @Nullable
    SocketAddress peer();

    /** Returns the port that the connection was made to, or -1. */
    int localPort();

    List<String> header(String name);

    Collection<String> headerNames();
}
