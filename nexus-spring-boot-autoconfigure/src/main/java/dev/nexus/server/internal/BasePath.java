package dev.nexus.server.internal;

import org.springframework.boot.WebApplicationType;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.context.reactive.ConfigurableReactiveWebEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.http.server.RequestPath;
import org.springframework.web.context.ConfigurableWebEnvironment;

/** What the web stack puts before every path of the application. It is empty, or has a slash before and none after. */
public final class BasePath {

    /** The property that chooses the web stack, and so which settings make the base path. */
    public static final String STACK = "spring.main.web-application-type";

    private BasePath() {}

    /** Returns the one that the settings give. It needs no bean, so an application that is only read has it too. */
    public static String of(Environment environment) {
        WebApplicationType stack = stackOf(environment);
        boolean servlet =
                (stack == WebApplicationType.NONE ? WebApplicationType.deduce() : stack) == WebApplicationType.SERVLET;
        String joined = servlet
                ? setting(environment, "server.servlet.context-path") + setting(environment, "spring.mvc.servlet.path")
                : setting(environment, "spring.webflux.base-path");
        return joined.replaceAll("/+", "/").replaceFirst("/$", "");
    }

    /** Returns the one that a request came through. Its context path alone would leave out the servlet's path. */
    public static String of(RequestPath path) {
        String whole = path.value();
        return whole.substring(
                0, whole.length() - path.pathWithinApplication().value().length());
    }

    /** Boot fits the class of the environment to the stack only after post-processors have seen it. */
    public static WebApplicationType stackOf(Environment environment) {
        return Binder.get(environment).bind(STACK, WebApplicationType.class).orElseGet(() -> {
            if (environment instanceof ConfigurableReactiveWebEnvironment) {
                return WebApplicationType.REACTIVE;
            }
            return environment instanceof ConfigurableWebEnvironment
                    ? WebApplicationType.SERVLET
                    : WebApplicationType.deduce();
        });
    }

    private static String setting(Environment environment, String property) {
        return "/"
                + Binder.get(environment)
                        .bind(property, String.class)
                        .orElseGet(() -> "")
                        .strip();
    }
}
