/** Makes the replicas and units of an application share their state through Redis. */
@NullMarked
package dev.nexus.cluster;

import org.jspecify.annotations.NullMarked;
