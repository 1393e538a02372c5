/** What the request matchers need of a host. */
@NullMarked
package dev.nexus.security.internal;

import org.jspecify.annotations.NullMarked;
