/** Reads modules and operations from bean definitions into the immutable catalog. Not API. */
@NullMarked
package dev.nexus.core.catalog;

import org.jspecify.annotations.NullMarked;
