/** Applies the application's {@code @ExceptionHandler} methods to the failures of handlers. Not API. */
@NullMarked
package dev.nexus.server.internal.advice;

import org.jspecify.annotations.NullMarked;
