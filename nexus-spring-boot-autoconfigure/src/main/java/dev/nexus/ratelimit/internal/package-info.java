/** The seam between rate limits and the place where their buckets are kept. */
@NullMarked
package dev.nexus.ratelimit.internal;

import org.jspecify.annotations.NullMarked;
