/** Serves a store of entities as a whole resource: list, get, create, update and delete. */
@NullMarked
package dev.nexus.crud;

import org.jspecify.annotations.NullMarked;
