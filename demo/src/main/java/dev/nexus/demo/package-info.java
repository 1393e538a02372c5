/** A small pet shop, with a package for each module. */
@NullMarked
package dev.nexus.demo;

import org.jspecify.annotations.NullMarked;
