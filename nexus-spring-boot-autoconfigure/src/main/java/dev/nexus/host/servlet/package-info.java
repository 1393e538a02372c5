/** Mounts the routes in a Spring MVC application. Not API. */
@NullMarked
package dev.nexus.host.servlet;

import org.jspecify.annotations.NullMarked;
