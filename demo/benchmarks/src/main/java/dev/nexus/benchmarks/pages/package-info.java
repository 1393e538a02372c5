/** Measures what one page of a CRUD resource costs as its table grows. */
@NullMarked
package dev.nexus.benchmarks.pages;

import org.jspecify.annotations.NullMarked;
