/**
 * What Spring's controller annotations and types mean on a handler. They are known by name, since some of their
 * libraries are optional and the core knows no web stack.
 */
@NullMarked
package dev.nexus.core.habits;

import org.jspecify.annotations.NullMarked;
