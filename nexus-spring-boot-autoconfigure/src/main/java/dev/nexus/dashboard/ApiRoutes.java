package dev.nexus.dashboard;

import dev.nexus.actuator.internal.AuthEndpoint;
import dev.nexus.actuator.internal.CronsEndpoint;
import dev.nexus.actuator.internal.NexusEndpoint;
import dev.nexus.actuator.internal.RateLimitsEndpoint;
import dev.nexus.actuator.internal.StatsEndpoint;
import dev.nexus.actuator.internal.TopicsEndpoint;
import dev.nexus.actuator.internal.TracesEndpoint;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.deploy.internal.manifest.AllUnits;
import dev.nexus.server.internal.RequestBodies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.PathContainer;
import org.springframework.web.server.MethodNotAllowedException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** The dashboard's JSON routes. Each calls an Actuator endpoint, off the event loop as Actuator would. */
final class ApiRoutes {

    private final List<ApiRoute> routes = new ArrayList<>();
    private final RequestBodies bodies;

    ApiRoutes(BeanFactory beans, RequestBodies bodies) {
        this.bodies = bodies;
        About about = beans.getBean(About.class);
        Guard guard = beans.getBean(Guard.class);
        get("/config", in -> about.config(in.request()));
        get("/manifest", in -> beans.getBean(AllUnits.class).manifest());
        post("/tickets", in -> Map.of("ticket", guard.ticketFor(in.viewer())));
        NexusEndpoint application = beans.getBean(NexusEndpoint.class);
        for (String section : List.of("endpoints", "architecture", "resources", "workers", "middlewares")) {
            get("/" + section, in -> application.section(section));
        }
        activity(beans.getBean(StatsEndpoint.class), beans.getBean(TracesEndpoint.class));
        controls(
                beans.getBean(CronsEndpoint.class),
                beans.getBean(RateLimitsEndpoint.class),
                beans.getBean(AuthEndpoint.class));
        topics(beans.getBean(TopicsEndpoint.class));
    }

    private void activity(StatsEndpoint stats, TracesEndpoint traces) {
        get("/stats", in -> stats.stats());
        get(
                "/stats/errors",
                in -> stats.errors(
                        "errors",
                        in.text("operation"),
                        in.text("service"),
                        in.text("module"),
                        in.text("code"),
                        in.text("ip"),
                        in.text("from"),
                        in.text("to"),
                        in.optional("before", Long.class),
                        in.optional("limit", Integer.class)));
        get(
                "/traces",
                in -> traces.traces(
                        in.text("q"),
                        in.text("operation"),
                        in.text("module"),
                        in.text("status"),
                        in.optional("minDurationMs", Double.class),
                        in.optional("limit", Integer.class)));
        get("/traces/{id}", in -> traces.trace(in.required("id")));
    }

    private void controls(CronsEndpoint crons, RateLimitsEndpoint limits, AuthEndpoint auth) {
        get("/crons", in -> crons.crons());
        action(
                "/crons/{name}/{action:trigger|pause|resume}",
                in -> crons.control(in.required("name"), in.required("action")));
        get("/ratelimits", in -> limits.limits());
        action(
                "/ratelimits/override",
                in -> limits.override(
                        in.required("name"),
                        in.required("limit", Integer.class),
                        in.required("periodMs", Long.class),
                        in.optional("burst", Integer.class),
                        in.text("per")));
        action("/ratelimits/reset", in -> limits.reset(in.required("name")));
        get("/auth", in -> auth.auth());
        action("/auth/invalidate", in -> auth.invalidate(in.text("id"), in.text("key"), in.text("token")));
    }

    private void topics(TopicsEndpoint topics) {
        get("/topics", in -> topics.topics());
        get(
                "/topics/{topic}/{subscription}",
                in -> topics.deadLetters(
                        in.required("topic"), in.required("subscription"), in.optional("limit", Integer.class)));
        post(
                "/topics/{topic}/{subscription}/{action:replay|discard}",
                in -> topics.move(
                        in.required("topic"),
                        in.required("subscription"),
                        in.required("action"),
                        in.text("id"),
                        in.optional("all", Boolean.class)));
    }

    private void get(String pattern, Function<Parameters, Object> work) {
        add(HttpMethod.GET, pattern, in -> Optional.of(work.apply(in)));
    }

    private void post(String pattern, Function<Parameters, Object> work) {
        add(HttpMethod.POST, pattern, in -> Optional.of(work.apply(in)));
    }

    private void action(String pattern, Consumer<Parameters> work) {
        add(HttpMethod.POST, pattern, in -> {
            work.accept(in);
            return Optional.empty();
        });
    }

    private void add(HttpMethod method, String pattern, Function<Parameters, Optional<Object>> work) {
        routes.add(new ApiRoute(method, PathPatternParser.defaultInstance.parse(pattern), work));
    }

    Dashboard.@Nullable Part at(String path) {
        PathContainer parsed;
        try {
            parsed = PathContainer.parsePath(path);
        } catch (IllegalArgumentException malformed) {
            return null;
        }
        for (ApiRoute route : routes) {
            PathPattern.PathMatchInfo match = route.pattern().matchAndExtract(parsed);
            if (match != null) {
                return (exchange, viewer) -> serve(route, match.getUriVariables(), exchange, viewer);
            }
        }
        return null;
    }

    private Mono<Void> serve(ApiRoute route, Map<String, String> variables, ServerWebExchange exchange, Caller viewer) {
        checkMethod(exchange, route.method());
        exchange.getResponse().getHeaders().setCacheControl("no-store");
        return bodies.utf8(exchange, Function.identity())
                .publishOn(Schedulers.boundedElastic())
                .flatMap(body -> {
                    Optional<Object> answer =
                            route.work().apply(Parameters.of(exchange.getRequest(), viewer, variables, body));
                    if (answer.isEmpty()) {
                        exchange.getResponse().setStatusCode(HttpStatus.NO_CONTENT);
                        return Mono.empty();
                    }
                    return Json.send(exchange.getResponse(), answer.get());
                });
    }

    static void checkMethod(ServerWebExchange exchange, HttpMethod allowed) {
        HttpMethod method = exchange.getRequest().getMethod();
        if (!allowed.equals(method.equals(HttpMethod.HEAD) ? HttpMethod.GET : method)) {
            throw new MethodNotAllowedException(method, List.of(allowed));
        }
    }

    private record ApiRoute(HttpMethod method, PathPattern pattern, Function<Parameters, Optional<Object>> work) {}
}
