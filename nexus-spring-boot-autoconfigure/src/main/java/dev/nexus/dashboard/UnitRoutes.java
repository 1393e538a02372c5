package dev.nexus.dashboard;

import dev.nexus.actuator.internal.PeerTraces;
import dev.nexus.core.pipeline.ModuleCall;
import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.server.internal.ListenerScope;
import dev.nexus.server.internal.Listeners;
import dev.nexus.trace.internal.TraceBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpMethod;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * What a unit tells its peers under {@code /__nexus}: who it is, on an internal listener, and its part of a trace, for
 * the peer token.
 */
final class UnitRoutes {

    private final Listeners listeners;
    private final Map<String, String> about = new LinkedHashMap<>();
    private final ObjectProvider<TraceBuffer> traces;

    UnitRoutes(Listeners listeners, Environment environment, ObjectProvider<TraceBuffer> traces) {
        this.listeners = listeners;
        this.traces = traces;
        about.put("name", environment.getProperty("spring.application.name", "application"));
        Optional.ofNullable(environment.getProperty("spring.application.version"))
                .ifPresent(version -> about.put("version", version));
        Optional.ofNullable(DeployFile.of(environment).splitUnit()).ifPresent(unit -> about.put("deployment", unit));
    }

    /** Returns null if the path, which follows {@code /__nexus}, is not served to this request. */
    @Nullable
    WebHandler handlerOf(ServerWebExchange request, String path) {
        if (!request.getRequest().getMethod().equals(HttpMethod.GET)) {
            return null;
        }
        if (path.equals("/config") && listeners.scopeOf(request.getRequest()) != ListenerScope.PUBLIC) {
            return exchange -> Json.send(exchange.getResponse(), about);
        }
        ModuleCall peer = request.getAttribute(ModuleCall.ATTRIBUTE);
        if (path.startsWith(PeerTraces.PATH) && peer != null && peer.trusted()) {
            return exchange -> Mono.fromSupplier(() -> traces.stream()
                            .flatMap(buffer -> buffer.segmentsOf(path.substring(PeerTraces.PATH.length())).stream())
                            .toList())
                    .subscribeOn(Schedulers.boundedElastic())
                    .flatMap(segments -> Json.send(exchange.getResponse(), segments));
        }
        return null;
    }
}
