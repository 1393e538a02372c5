/** The cache that replicas share: Caffeine in front of Redis. */
@NullMarked
package dev.nexus.cache.internal;

import org.jspecify.annotations.NullMarked;
