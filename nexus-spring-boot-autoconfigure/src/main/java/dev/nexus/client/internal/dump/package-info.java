/** Writes the client to a folder and checks a written one, for the Maven plugin and at start-up. */
@NullMarked
package dev.nexus.client.internal.dump;

import org.jspecify.annotations.NullMarked;
