package dev.nexus.support;

import java.util.Locale;
import org.springframework.boot.WebApplicationType;

/** The web stack that this run's applications are on: WebFlux, unless {@code nexus.test.host} says {@code servlet}. */
public enum TestHost {
    WEBFLUX(WebApplicationType.REACTIVE),
    SERVLET(WebApplicationType.SERVLET);

    private final WebApplicationType type;

    TestHost(WebApplicationType type) {
        this.type = type;
    }

    public static TestHost current() {
        return valueOf(System.getProperty("nexus.test.host", "webflux").toUpperCase(Locale.ROOT));
    }

    public static boolean isServlet() {
        return current() == SERVLET;
    }

    public WebApplicationType type() {
        return type;
    }

    /** Returns the property that puts an application on this host, whichever the run is on. */
    public String property() {
        return "spring.main.web-application-type=" + type;
    }
}
