/** Runs that look for leaks and unbounded queues instead of speed. */
@NullMarked
package dev.nexus.benchmarks.endurance;

import org.jspecify.annotations.NullMarked;
