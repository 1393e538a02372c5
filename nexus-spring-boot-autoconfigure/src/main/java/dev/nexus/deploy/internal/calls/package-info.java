/** Calls from one module to another, which behave alike within a process and across a network. */
@NullMarked
package dev.nexus.deploy.internal.calls;

import org.jspecify.annotations.NullMarked;
