package dev.nexus.host.servlet.socket;

import dev.nexus.host.servlet.exchange.ExchangeRequest;
import dev.nexus.host.servlet.exchange.ServletExchange;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Runs an upgrade where a container allows one: on the request's own thread, with its own request and response. */
final class RequestUpgrades {

    private RequestUpgrades() {}

    static Mono<Void> run(ServerWebExchange exchange, Upgrade upgrade) {
        ServletExchange own = ((ExchangeRequest) exchange.getRequest()).exchange();
        return Mono.create(sink -> {
            boolean taken = own.thread().execute(() -> {
                try {
                    upgrade.run(own.servletRequest(), own.getResponse().takeOver());
                } catch (Exception e) {
                    sink.error(e);
                    return;
                }
                sink.success();
            });
            if (!taken) {
                sink.error(new IllegalStateException("The request's thread has left, so it cannot be upgraded"));
            }
        });
    }

    /** Answers the handshake. */
    @FunctionalInterface
    interface Upgrade {
        void run(HttpServletRequest request, HttpServletResponse response) throws Exception;
    }
}
