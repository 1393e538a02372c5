package dev.nexus.trace.internal.recording;

import org.springframework.core.env.Environment;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.StringUtils;

/** Recognises the requests of the dashboard, of probes and of Actuator, which would crowd out the application's. */
final class OwnPaths {

    private final String actuator;

    OwnPaths(Environment environment) {
        String base = environment.getProperty("management.endpoints.web.base-path", "/actuator");
        this.actuator = StringUtils.trimTrailingCharacter(base, '/');
    }

    boolean include(ServerHttpRequest request) {
        String path = request.getPath().pathWithinApplication().value();
        return isUnder(path, "/__nexus") || (!actuator.isEmpty() && isUnder(path, actuator));
    }

    private static boolean isUnder(String path, String base) {
        return path.startsWith(base) && (path.length() == base.length() || path.charAt(base.length()) == '/');
    }
}
