/** Measures the heap that a server retains under a flood of distinct callers. */
@NullMarked
package dev.nexus.benchmarks.heap;

import org.jspecify.annotations.NullMarked;
