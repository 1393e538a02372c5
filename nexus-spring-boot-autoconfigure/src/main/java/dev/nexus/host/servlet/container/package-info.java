/** What only one servlet container or another can do. */
@NullMarked
package dev.nexus.host.servlet.container;

import org.jspecify.annotations.NullMarked;
