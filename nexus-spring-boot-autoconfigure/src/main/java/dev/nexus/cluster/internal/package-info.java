/** The connection to Redis that features share. */
@NullMarked
package dev.nexus.cluster.internal;

import org.jspecify.annotations.NullMarked;
