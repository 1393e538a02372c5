/** The Actuator endpoints that show the application, and which the dashboard reads. */
@NullMarked
package dev.nexus.actuator;

import org.jspecify.annotations.NullMarked;
