/**
 * What the HTTP transports share: the route table, request bodies, the client's address and problem responses. Not API.
 */
@NullMarked
package dev.nexus.server.internal;

import org.jspecify.annotations.NullMarked;
