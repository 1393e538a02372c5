package dev.nexus.server.internal;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.AbstractServerHttpRequest;
import org.springframework.http.server.reactive.AbstractServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.SslInfo;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Makes exchanges for credentials that did not arrive in a request to the web server. */
public final class DetachedExchange {

    private DetachedExchange() {}

    /** Returns a request to localhost with no body, whose response is thrown away. */
    public static ServerWebExchange of(HttpMethod method, String path, HttpHeaders headers) {
        return PlainExchanges.of(
                new DetachedRequest(method, URI.create("http://localhost" + path), headers), discardedResponse());
    }

    public static ServerHttpResponse discardedResponse() {
        return new DiscardedResponse();
    }

    private static final class DetachedRequest extends AbstractServerHttpRequest {

        DetachedRequest(HttpMethod method, URI uri, HttpHeaders headers) {
            super(method, uri, null, headers);
        }

        @Override
        protected MultiValueMap<String, HttpCookie> initCookies() {
            return new LinkedMultiValueMap<>();
        }

        @Override
        protected @Nullable SslInfo initSslInfo() {
            return null;
        }

        @Override
        @SuppressWarnings("TypeParameterUnusedInFormals")
        public <T> T getNativeRequest() {
            throw new IllegalStateException("This request did not come from the web server");
        }

        @Override
        public Flux<DataBuffer> getBody() {
            return Flux.empty();
        }
    }

    private static final class DiscardedResponse extends AbstractServerHttpResponse {

        DiscardedResponse() {
            super(DefaultDataBufferFactory.sharedInstance);
        }

        @Override
        @SuppressWarnings("TypeParameterUnusedInFormals")
        public <T> T getNativeResponse() {
            throw new IllegalStateException("This response does not go to the web server");
        }

        @Override
        protected Mono<Void> writeWithInternal(Publisher<? extends DataBuffer> body) {
            return Flux.from(body).doOnNext(DataBufferUtils::release).then();
        }

        @Override
        protected Mono<Void> writeAndFlushWithInternal(Publisher<? extends Publisher<? extends DataBuffer>> body) {
            return Flux.from(body).concatMap(this::writeWithInternal).then();
        }

        @Override
        protected void applyStatusCode() {}

        @Override
        protected void applyHeaders() {}

        @Override
        protected void applyCookies() {}
    }
}
