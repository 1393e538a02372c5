package dev.nexus.server.internal;

/**
 * Marks a handler mapping that answers for paths that it does not know. It may have a path that routes use under other
 * methods, or for a socket, but is never asked about a request that a route or a stream takes.
 */
public interface PageMapping {}
