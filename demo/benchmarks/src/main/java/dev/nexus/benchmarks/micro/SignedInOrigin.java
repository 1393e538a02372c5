package dev.nexus.benchmarks.micro;

import dev.nexus.Identity;
import dev.nexus.Transport;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Origin;
import java.util.function.UnaryOperator;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** The origin of calls from one known caller, over no connection. */
final class SignedInOrigin implements Origin {

    private final Mono<Caller> caller =
            Mono.just(new Caller(Identity.of("ada", "pets:write"), null, Mono.never(), UnaryOperator.identity()));

    @Override
    public Transport transport() {
        return Transport.REST;
    }

    @Override
    public String clientIp() {
        return "127.0.0.1";
    }

    @Override
    public Mono<Caller> caller() {
        return caller;
    }

    @Override
    public HttpHeaders requestHeaders() {
        return HttpHeaders.EMPTY;
    }

    @Override
    public HttpHeaders responseHeaders() {
        return new HttpHeaders();
    }
}
