/** An application with one of everything that the client can call. */
@NullMarked
package dev.nexus.client.shelter;

import org.jspecify.annotations.NullMarked;
