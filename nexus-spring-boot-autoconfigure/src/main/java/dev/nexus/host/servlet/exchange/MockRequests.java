package dev.nexus.host.servlet.exchange;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** MockMvc's {@code param()} sets a parameter that is in neither the query nor the body, where routes look. */
final class MockRequests {

    private static final String PACKAGE = "org.springframework.mock.web.";

    static final boolean IS_PRESENT =
            ClassUtils.isPresent(PACKAGE + "MockHttpServletRequest", MockRequests.class.getClassLoader());

    private MockRequests() {}

    /** Returns the query, which for a mock is one of all its parameters. */
    static @Nullable String query(HttpServletRequest request) {
        ServletRequest own = request;
        while (own instanceof ServletRequestWrapper wrapper) {
            own = wrapper.getRequest();
        }
        if (!own.getClass().getName().startsWith(PACKAGE)
                || own.getParameterMap().isEmpty()) {
            return request.getQueryString();
        }
        StringJoiner query = new StringJoiner("&");
        own.getParameterMap().forEach((name, values) -> {
            for (String value : values) {
                query.add(value == null ? encode(name) : encode(name) + "=" + encode(value));
            }
        });
        return query.toString();
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
