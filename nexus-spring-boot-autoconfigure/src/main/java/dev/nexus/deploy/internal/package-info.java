/** Wires the units of an application together. */
@NullMarked
package dev.nexus.deploy.internal;

import org.jspecify.annotations.NullMarked;
