/** The seam through which replicas can share their crons. Not API. */
@NullMarked
package dev.nexus.jobs.internal;

import org.jspecify.annotations.NullMarked;
