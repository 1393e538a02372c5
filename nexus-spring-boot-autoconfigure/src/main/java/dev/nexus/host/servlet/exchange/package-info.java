/** Shows a servlet request to a route as an exchange, and carries out its answer. Not API. */
@NullMarked
package dev.nexus.host.servlet.exchange;

import org.jspecify.annotations.NullMarked;
