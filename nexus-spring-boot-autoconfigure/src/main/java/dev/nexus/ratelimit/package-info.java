/** Limits how often operations are called, the same way on every transport. */
@NullMarked
package dev.nexus.ratelimit;

import org.jspecify.annotations.NullMarked;
