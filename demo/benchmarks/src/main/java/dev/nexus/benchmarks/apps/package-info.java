/** The applications that are compared, and the work that they all do. */
@NullMarked
package dev.nexus.benchmarks.apps;

import org.jspecify.annotations.NullMarked;
