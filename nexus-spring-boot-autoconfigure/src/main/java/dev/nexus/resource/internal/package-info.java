/** The application's architecture, as views draw it. Not API. */
@NullMarked
package dev.nexus.resource.internal;

import org.jspecify.annotations.NullMarked;
