/** The Maven goals that write and check an application's typed client. */
@NullMarked
package dev.nexus.sdk.maven;

import org.jspecify.annotations.NullMarked;
