package dev.nexus.server.internal.advice;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How the failures of handlers are answered.
 *
 * @param advice Which exception handler methods apply to handlers.
 */
@ConfigurationProperties("nexus.errors")
record ErrorProperties(@DefaultValue("specific") Scope advice) {

    enum Scope {
        /** Those that the application wrote for a particular exception. */
        SPECIFIC,
        /** Also catch-alls, and those that are inherited from Spring. */
        ALL,
        /** None. */
        NONE
    }
}
