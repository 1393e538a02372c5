/** Reads an application's bean definitions without starting it. */
@NullMarked
package dev.nexus.core.unstarted;

import org.jspecify.annotations.NullMarked;
