/** What every benchmark shares: options, statistics and applications in JVMs of their own. */
@NullMarked
package dev.nexus.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
