/** Shares rate limits and their overrides through Redis. */
@NullMarked
package dev.nexus.ratelimit.redis;

import org.jspecify.annotations.NullMarked;
