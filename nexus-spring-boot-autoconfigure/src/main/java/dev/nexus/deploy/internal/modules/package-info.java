/** Decides which modules run in a unit, and checks that they can be apart. */
@NullMarked
package dev.nexus.deploy.internal.modules;

import org.jspecify.annotations.NullMarked;
