/** What a host needs to serve the front end. */
@NullMarked
package dev.nexus.frontend.internal;

import org.jspecify.annotations.NullMarked;
