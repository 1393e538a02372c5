/** What a handler is written with: the annotations that expose it, the call it runs in, and its errors. */
@NullMarked
package dev.nexus;

import org.jspecify.annotations.NullMarked;
