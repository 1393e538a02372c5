package dev.nexus.deploy.internal.calls;

import dev.nexus.Call;
import dev.nexus.Transport;
import dev.nexus.core.pipeline.ActiveCall;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.ModuleCall;
import dev.nexus.deploy.PeerCredentials;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** Works out on whose behalf a module calls another. */
record CallParties(@Nullable PeerCredentials replacement) {

    Mono<Party> of(String module, String callee, @Nullable Call outer) {
        Caller caller = callerOf(outer);
        Call call = caller == null ? null : outer;
        String clientIp = call == null ? "" : call.clientIp();
        Party own = new Party(module, clientIp, caller, null);
        return replacement == null
                ? Mono.just(own)
                : replacement
                        .tokenFor(callee, call)
                        .map(token -> new Party(module, clientIp, null, token))
                        .defaultIfEmpty(own);
    }

    private static @Nullable Caller callerOf(@Nullable Call outer) {
        if (outer instanceof ActiveCall active) {
            return hasCaller(active) ? active.caller() : null;
        }
        if (outer instanceof OutsideCall outside) {
            return outside.caller();
        }
        return outer == null ? null : Caller.ANONYMOUS;
    }

    private static boolean hasCaller(ActiveCall call) {
        ModuleCall from = call.origin().moduleCall();
        return call.transport() != Transport.TOPIC && (from == null || !from.service());
    }

    /**
     * Who makes one call. With neither a caller nor a token it is the module itself.
     *
     * @param token from {@link PeerCredentials}
     */
    record Party(
            String module,
            String clientIp,
            @Nullable Caller caller,
            @Nullable String token) {

        boolean isService() {
            return caller == null && token == null;
        }

        Map<String, String> credentials() {
            if (token != null) {
                return Map.of(HttpHeaders.AUTHORIZATION, "Bearer " + token, Caller.TOKEN_HEADER, token);
            }
            return caller == null ? Map.of() : caller.credentials();
        }

        @Override
        public String toString() {
            return module;
        }
    }
}
