package dev.nexus.server.internal;

import java.util.List;

/** A bean that adds routes to the table. It is asked once, after all singletons exist. */
@FunctionalInterface
public interface RouteSource {

    List<Route> routes();
}
