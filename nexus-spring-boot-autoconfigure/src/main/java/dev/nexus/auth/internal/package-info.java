/** The seam between the auth feature and Spring Security, which is optional. Not API. */
@NullMarked
package dev.nexus.auth.internal;

import org.jspecify.annotations.NullMarked;
