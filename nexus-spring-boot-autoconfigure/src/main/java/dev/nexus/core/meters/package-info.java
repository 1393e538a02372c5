/** Keeps Nexus's meters readable, whichever registry the application has. */
@NullMarked
package dev.nexus.core.meters;

import org.jspecify.annotations.NullMarked;
