/** What has been recorded, for the views to read. */
@NullMarked
package dev.nexus.trace.internal;

import org.jspecify.annotations.NullMarked;
