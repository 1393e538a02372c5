package dev.nexus.deploy.internal.calls;

import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.Transport;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.OnBehalf;
import dev.nexus.core.pipeline.Origin;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/**
 * Stands for the call where a module is called from outside any operation.
 *
 * @param request that of a controller or a router function; null on a thread that has no context at all
 */
record OutsideCall(
        @Nullable Origin request, Caller caller, @Nullable String traceId) implements Call {

    /**
     * Gives the call that some work belongs to, or nothing if the application does it of its own accord. Work that
     * shows neither may still be a client's, so it is anonymous.
     */
    static Mono<Call> find(@Nullable Call call, @Nullable OnBehalf behalf, @Nullable String traceId) {
        if (call != null) {
            return Mono.just(call);
        }
        if (behalf == null) {
            return Mono.just(new OutsideCall(null, Caller.ANONYMOUS, traceId));
        }
        Origin request = behalf.request();
        return request == null
                ? Mono.empty()
                : request.caller().map(caller -> new OutsideCall(request, caller, traceId));
    }

    @Override
    public String operation() {
        return "";
    }

    @Override
    public Transport transport() {
        return Transport.REST;
    }

    @Override
    public Optional<Identity> identity() {
        return Optional.ofNullable(caller.identity());
    }

    @Override
    public String clientIp() {
        return request == null ? "" : request.clientIp();
    }

    @Override
    public @Nullable String header(String name) {
        return request == null ? null : request.requestHeaders().getFirst(name);
    }

    @Override
    public Locale locale() {
        Locale resolved = request == null ? null : request.locale();
        return resolved != null ? resolved : Call.super.locale();
    }

    /** The response is not Nexus's to write. */
    @Override
    public void status(int status) {}

    @Override
    public HttpHeaders responseHeaders() {
        return request == null ? new HttpHeaders() : request.responseHeaders();
    }
}
