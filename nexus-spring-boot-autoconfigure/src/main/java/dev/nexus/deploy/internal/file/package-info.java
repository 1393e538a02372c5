/** Reads {@code nexus.deploy.yaml}. */
@NullMarked
package dev.nexus.deploy.internal.file;

import org.jspecify.annotations.NullMarked;
