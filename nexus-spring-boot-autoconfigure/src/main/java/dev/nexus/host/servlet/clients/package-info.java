/** Keeps the HTTP client that a Spring MVC application had before the starter brought Reactor Netty. */
@NullMarked
package dev.nexus.host.servlet.clients;

import org.jspecify.annotations.NullMarked;
