/** A cache behind Spring's {@code CacheManager}. */
@NullMarked
package dev.nexus.cache;

import org.jspecify.annotations.NullMarked;
