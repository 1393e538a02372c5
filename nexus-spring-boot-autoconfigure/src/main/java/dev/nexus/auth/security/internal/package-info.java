/** What both hosts' halves of Spring Security share. */
@NullMarked
package dev.nexus.auth.security.internal;

import org.jspecify.annotations.NullMarked;
