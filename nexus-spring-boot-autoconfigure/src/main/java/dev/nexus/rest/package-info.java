/** Serves operations as REST routes and as streams of server-sent events. */
@NullMarked
package dev.nexus.rest;

import org.jspecify.annotations.NullMarked;
