/** HTTP between units: replicas, retries, and the check of the peer token. */
@NullMarked
package dev.nexus.deploy.internal.peers;

import org.jspecify.annotations.NullMarked;
