/** Describes an application's units to a platform. */
@NullMarked
package dev.nexus.deploy.internal.manifest;

import org.jspecify.annotations.NullMarked;
