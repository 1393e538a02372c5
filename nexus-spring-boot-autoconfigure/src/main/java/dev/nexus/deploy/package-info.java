/** Runs one application as several units, as {@code nexus.deploy.yaml} says. */
@NullMarked
package dev.nexus.deploy;

import org.jspecify.annotations.NullMarked;
