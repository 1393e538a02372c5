package dev.nexus.graphql.internal.engine;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.ModuleCall;
import dev.nexus.core.pipeline.Origin;
import dev.nexus.core.pipeline.RequestThread;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** The origin of one field's call. Fields run side by side, so each gathers its response headers apart. */
final class FieldOrigin implements Origin {

    private final Origin request;
    private volatile @Nullable HttpHeaders responseHeaders;

    FieldOrigin(Origin request) {
        this.request = request;
    }

    void passHeadersTo(RequestScope scope) {
        HttpHeaders gathered = responseHeaders;
        if (gathered != null) {
            scope.addHeaders(gathered);
        }
    }

    @Override
    public synchronized HttpHeaders responseHeaders() {
        HttpHeaders gathered = responseHeaders;
        if (gathered == null) {
            gathered = new HttpHeaders();
            responseHeaders = gathered;
        }
        return gathered;
    }

    @Override
    public Transport transport() {
        return request.transport();
    }

    @Override
    public @Nullable ModuleCall moduleCall() {
        return request.moduleCall();
    }

    @Override
    public String clientIp() {
        return request.clientIp();
    }

    @Override
    public Mono<Caller> caller() {
        return request.caller();
    }

    @Override
    public @Nullable Locale locale() {
        return request.locale();
    }

    @Override
    public HttpHeaders requestHeaders() {
        return request.requestHeaders();
    }

    @Override
    public void status(int status) {
        request.status(status);
    }

    @Override
    public @Nullable Object supply(Class<?> type) {
        return request.supply(type);
    }

    @Override
    public @Nullable RequestThread requestThread() {
        return request.requestThread();
    }
}
