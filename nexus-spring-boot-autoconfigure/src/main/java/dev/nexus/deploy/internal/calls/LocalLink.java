package dev.nexus.deploy.internal.calls;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.core.pipeline.Authenticator;
import dev.nexus.core.pipeline.CallFailure;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Credentials;
import dev.nexus.core.pipeline.Input;
import dev.nexus.core.pipeline.ModuleCall;
import dev.nexus.core.pipeline.OperationPipeline;
import dev.nexus.core.pipeline.Origin;
import java.util.concurrent.Executor;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** Reaches a handler in this process through its pipeline, and passes on only what a network would. */
record LocalLink(OperationPipeline pipeline, Authenticator authenticator, CallJson json, Executor threads)
        implements Link {

    @Override
    public Mono<JsonNode> send(Outbound call) {
        LocalOrigin origin = new LocalOrigin(call, authenticator);
        Mono<Input> input = Mono.just(Input.of(call.arguments().tree()));
        return (call.blocking() ? apart(origin, input) : pipeline.call(origin, input))
                .flatMap(value -> Mono.deferContextual(context -> Mono.fromSupplier(
                                () -> json.read(pipeline.callWriter().bytes(value)))
                        .onErrorMap(thrown -> pipeline.failure(thrown, context))))
                .onErrorMap(CallFailure.class, CalleeFailure::of);
    }

    /** On a thread of its own, the handler cannot join the caller's transaction. */
    private Mono<Object> apart(Origin origin, Mono<Input> input) {
        return Mono.create(sink -> threads.execute(() -> {
            try {
                sink.success(pipeline.await(origin, input, sink.contextView()));
            } catch (InterruptedException | RuntimeException e) {
                sink.error(e);
            }
        }));
    }

    private record LocalOrigin(Outbound call, Authenticator authenticator) implements Origin {

        @Override
        public Transport transport() {
            return call.form().transport();
        }

        @Override
        public String clientIp() {
            return call.party().clientIp();
        }

        @Override
        public ModuleCall moduleCall() {
            return new ModuleCall(
                    call.party().module(), true, clientIp(), call.party().isService());
        }

        @Override
        public Mono<Caller> caller() {
            CallParties.Party party = call.party();
            if (party.token() != null) {
                return authenticator
                        .ofToken(
                                party.token(),
                                new Credentials.Direct(
                                        call.request().method(), call.request().uri(), new HttpHeaders()))
                        .onErrorReturn(
                                failure -> failure instanceof NexusException refusal
                                        && refusal.code() == ErrorCode.UNAUTHENTICATED,
                                Caller.ANONYMOUS);
            }
            if (party.caller() == null) {
                return Mono.just(authenticator.ofService(party.module()));
            }
            // An identity with nothing to show for it, such as a session's, would not reach another unit.
            return Mono.just(party.credentials().isEmpty() ? Caller.ANONYMOUS : party.caller());
        }

        @Override
        public HttpHeaders requestHeaders() {
            HttpHeaders headers = new HttpHeaders();
            headers.setAll(call.arguments().headers());
            headers.setAll(call.party().credentials());
            return headers;
        }

        @Override
        public HttpHeaders responseHeaders() {
            return new HttpHeaders();
        }
    }
}
