/** The endpoints and what they answer. */
@NullMarked
package dev.nexus.actuator.internal;

import org.jspecify.annotations.NullMarked;
