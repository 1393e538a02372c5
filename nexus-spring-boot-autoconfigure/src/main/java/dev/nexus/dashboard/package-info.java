/** Serves the probes, and the dashboard with its API and its socket, under {@code /__nexus}. */
@NullMarked
package dev.nexus.dashboard;

import org.jspecify.annotations.NullMarked;
