/** Runs the filters of split units and module calls on a servlet container. */
@NullMarked
package dev.nexus.host.servlet.deploy;

import org.jspecify.annotations.NullMarked;
