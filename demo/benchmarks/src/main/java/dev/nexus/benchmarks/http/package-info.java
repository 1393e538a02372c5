/** Throughput over HTTP, measured with {@code wrk} for Nexus and a baseline in turn. */
@NullMarked
package dev.nexus.benchmarks.http;

import org.jspecify.annotations.NullMarked;
