/** Reaches the rows behind a Spring Data repository, and loads only where Spring Data is present. */
@NullMarked
package dev.nexus.crud.internal;

import org.jspecify.annotations.NullMarked;
