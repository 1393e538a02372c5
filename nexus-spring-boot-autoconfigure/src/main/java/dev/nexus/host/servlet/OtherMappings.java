package dev.nexus.host.servlet;

import dev.nexus.server.internal.Neighbours;
import dev.nexus.server.internal.Route;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/** The application's own handler mappings. */
record OtherMappings(List<HandlerMapping> all) {

    Neighbours describe() {
        List<Neighbours.Controller> controllers = new ArrayList<>();
        Set<PathPattern> patterns = new LinkedHashSet<>();
        for (HandlerMapping mapping : all) {
            if (mapping instanceof RequestMappingInfoHandlerMapping annotated) {
                annotated.getHandlerMethods().forEach((info, method) -> controllers.add(describe(info, method)));
            } else if (mapping instanceof AbstractUrlHandlerMapping urls) {
                patterns.addAll(parse(urls.getHandlerMap().keySet()));
            } else if (mapping instanceof RouterFunctionMapping functions && functions.getRouterFunction() != null) {
                patterns.addAll(RouterPatterns.of(functions.getRouterFunction()));
            }
        }
        return new Neighbours(controllers, patterns);
    }

    private static Neighbours.Controller describe(RequestMappingInfo info, HandlerMethod method) {
        return new Neighbours.Controller(
                method.toString(),
                parse(info.getPatternValues()),
                info.getMethodsCondition().getMethods(),
                !info.getParamsCondition().isEmpty()
                        || !info.getHeadersCondition().isEmpty()
                        || !info.getConsumesCondition().isEmpty()
                        || !info.getProducesCondition().isEmpty()
                        || !info.getVersionCondition().isEmpty());
    }

    private static Set<PathPattern> parse(Set<String> patterns) {
        return patterns.stream().map(OtherMappings::parse).collect(Collectors.toSet());
    }

    /** Under the Ant matcher, a pattern may go on after its {@code **}. */
    private static PathPattern parse(String pattern) {
        try {
            return PathPatternParser.defaultInstance.parse(pattern);
        } catch (PatternParseException antStyle) {
            return PathPatternParser.defaultInstance.parse(pattern.replaceFirst("/[^/]*[*{].*", "/**"));
        }
    }

    /** Tells whether any has a handler. One that has the path under other methods adds those to {@code allowed}. */
    boolean take(HttpServletRequest request, Set<HttpMethod> allowed, @Nullable Route fallback) throws Exception {
        for (HandlerMapping mapping : all) {
            try {
                if (Neighbours.hasASay(mapping, fallback) && mapping.getHandler(request) != null) {
                    return true;
                }
            } catch (HttpRequestMethodNotSupportedException others) {
                allowed.addAll(Objects.requireNonNullElse(others.getSupportedHttpMethods(), Set.of()));
            } catch (ServletException mismatch) {
                if (fallback == null) {
                    throw mismatch;
                }
            }
        }
        return false;
    }
}
