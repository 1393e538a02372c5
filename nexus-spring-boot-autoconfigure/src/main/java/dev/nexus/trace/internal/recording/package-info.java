/** Records the application's observations as spans, and its failed calls, in a bounded buffer. */
@NullMarked
package dev.nexus.trace.internal.recording;

import org.jspecify.annotations.NullMarked;
