/** Crons, workers and start-up tasks: methods that run without a caller. */
@NullMarked
package dev.nexus.jobs;

import org.jspecify.annotations.NullMarked;
