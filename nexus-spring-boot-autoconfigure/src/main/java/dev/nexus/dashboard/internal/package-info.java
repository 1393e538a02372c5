/** What the request matchers need to know of the dashboard. */
@NullMarked
package dev.nexus.dashboard.internal;

import org.jspecify.annotations.NullMarked;
