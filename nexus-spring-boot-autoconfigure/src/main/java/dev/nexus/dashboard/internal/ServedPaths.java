package dev.nexus.dashboard.internal;

import org.springframework.web.server.ServerWebExchange;

/** The bean that tells which requests Nexus itself answers under {@code /__nexus}. */
public interface ServedPaths {

    boolean isProbe(ServerWebExchange exchange);

    /** It is false while the dashboard is off, and on a port that does not have it. */
    boolean isDashboard(ServerWebExchange exchange);
}
