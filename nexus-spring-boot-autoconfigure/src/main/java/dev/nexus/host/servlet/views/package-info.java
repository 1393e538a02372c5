/** What the dashboard, traces and units need of Spring MVC. */
@NullMarked
package dev.nexus.host.servlet.views;

import org.jspecify.annotations.NullMarked;
