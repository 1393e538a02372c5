/** Runs a call the same way for every transport: binding, validation, threading, errors and observation. Not API. */
@NullMarked
package dev.nexus.core.pipeline;

import org.jspecify.annotations.NullMarked;
