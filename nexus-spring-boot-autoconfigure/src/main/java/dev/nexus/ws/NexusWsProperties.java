package dev.nexus.ws;

import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Limits and origins for every socket.
 *
 * @param maxMessageSize Largest message that a client may send, all its fragments together.
 * @param maxConnections Most connections open at once, over all paths.
 * @param sendBuffer How much may wait to be sent to one client before it is closed for not reading.
 * @param maxRooms Most rooms that one connection may be in.
 * @param maxStreams Most streams that one connection may have open.
 * @param heartbeat Time between protocol pings, or 0 for none; a client that misses two in a row is closed.
 * @param closeTimeout How long a client is given to read up to the close frame before its connection is dropped.
 * @param authTimeout How long an anonymous connection may stay on a path where every handler is guarded.
 * @param allowedOrigins Other sites whose pages may connect, as origins or patterns such as https://*.example.com.
 */
@ConfigurationProperties("nexus.ws")
record NexusWsProperties(
        @DefaultValue("512KB") DataSize maxMessageSize,
        @DefaultValue("10000") int maxConnections,
        @DefaultValue("1MB") DataSize sendBuffer,
        @DefaultValue("100") int maxRooms,
        @DefaultValue("32") int maxStreams,
        @DefaultValue("30s") Duration heartbeat,
        @DefaultValue("30s") Duration closeTimeout,
        @DefaultValue("5s") Duration authTimeout,
        @DefaultValue List<String> allowedOrigins) {}
