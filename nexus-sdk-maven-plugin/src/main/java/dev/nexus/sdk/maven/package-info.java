/** The Maven goals that run, build, describe and check a Nexus application. */
@NullMarked
package dev.nexus.sdk.maven;

import org.jspecify.annotations.NullMarked;
