/** The project file, {@code nexus.yml}: its model, its rules, and reading and editing it. */
@NullMarked
package dev.nexus.sdk.internal.project;

import org.jspecify.annotations.NullMarked;
