/** The benchmarks' entry point, and the list of what it runs. */
@NullMarked
package dev.nexus.benchmarks;

import org.jspecify.annotations.NullMarked;
