/** Finds out who is calling, and guards operations the same way on every transport. */
@NullMarked
package dev.nexus.auth;

import org.jspecify.annotations.NullMarked;
