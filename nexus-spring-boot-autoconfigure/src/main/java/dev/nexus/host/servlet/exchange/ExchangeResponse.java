package dev.nexus.host.servlet.exchange;

import dev.nexus.server.internal.RequestBodies;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.AbstractServerHttpResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * The response that a route writes. A body that is all in memory waits here until the route is done, and a container's
 * thread then sends it from inside the filter chain. So no event loop ever waits for a client.
 */
public final class ExchangeResponse extends AbstractServerHttpResponse {

    private final ServletExchange exchange;
    private final HttpServletResponse response;
    private volatile byte @Nullable [] whole;
    private volatile boolean hasCommitActions;
    private volatile boolean headSent;
    private volatile boolean takenOver;

    ExchangeResponse(ServletExchange exchange, HttpServletResponse response) {
        super(DefaultDataBufferFactory.sharedInstance);
        this.exchange = exchange;
        this.response = response;
    }

    /** Keeps a body for {@link #finish}. It is the long way, less its operators. */
    public Mono<Void> send(byte[] body) {
        getHeaders().setContentLength(body.length);
        if (hasCommitActions || isCommitted()) {
            return writeWith(Mono.just(bufferFactory().wrap(body)));
        }
        whole = body;
        return Mono.empty();
    }

    @Override
    public void beforeCommit(Supplier<? extends Mono<Void>> action) {
        hasCommitActions = true;
        super.beforeCommit(action);
    }

    @Override
    public boolean isCommitted() {
        return whole != null || takenOver || super.isCommitted();
    }

    /** Gives the container's response to code that answers by itself, as an upgrade does, with the headers so far. */
    public HttpServletResponse takeOver() {
        sendHead(response);
        takenOver = true;
        return response;
    }

    /** Returns the response for a handler's parameter. Once the handler writes to it, the answer is the handler's. */
    HttpServletResponse lend() {
        return new Lent();
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T> T getNativeResponse() {
        return (T) response;
    }

    @Override
    protected Mono<Void> writeWithInternal(Publisher<? extends DataBuffer> body) {
        if (body instanceof Mono<? extends DataBuffer> one) {
            return one.doOnNext(buffer -> whole = RequestBodies.drain(buffer)).then();
        }
        return BodyWriter.write(exchange, body, false);
    }

    @Override
    protected Mono<Void> writeAndFlushWithInternal(Publisher<? extends Publisher<? extends DataBuffer>> body) {
        return BodyWriter.write(exchange, Flux.from(body).concatMap(part -> part, 0), true);
    }

    /** Sets the status and the headers, unless that is done. Those that filters have set stay. */
    void sendHead(HttpServletResponse target) {
        if (headSent) {
            return;
        }
        headSent = true;
        HttpStatusCode status = getStatusCode();
        if (status != null) {
            target.setStatus(status.value());
        }
        getHeaders().forEach((name, values) -> addHeader(target, name, values));
        if (!getCookies().isEmpty()) {
            getCookies().values().stream()
                    .flatMap(List::stream)
                    .forEach(cookie -> target.addHeader(HttpHeaders.SET_COOKIE, cookie.toString()));
        }
    }

    private static void addHeader(HttpServletResponse target, String name, List<String> values) {
        if (values.isEmpty()) {
            return;
        }
        if (name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)) {
            target.setContentType(values.get(0));
        } else if (name.equalsIgnoreCase(HttpHeaders.CONTENT_LENGTH)) {
            target.setContentLengthLong(Long.parseLong(values.get(0)));
        } else if (name.equalsIgnoreCase(HttpHeaders.CACHE_CONTROL)) {
            target.setHeader(name, String.join(", ", values));
        } else {
            values.forEach(value -> target.addHeader(name, value));
        }
    }

    /** Sends what is left. After a dispatch, {@code target} has the wrappers of that pass through the filters. */
    void finish(HttpServletResponse target) throws IOException {
        sendHead(target);
        byte[] body = whole;
        if (body != null && body.length > 0) {
            target.getOutputStream().write(body);
        }
    }

    @Override
    protected void applyStatusCode() {}

    @Override
    protected void applyHeaders() {}

    @Override
    protected void applyCookies() {}

    private final class Lent extends HttpServletResponseWrapper {

        Lent() {
            super(response);
        }

        @Override
        public void setStatus(int status) {
            setRawStatusCode(status);
            super.setStatus(status);
        }

        @Override
        public ServletOutputStream getOutputStream() throws IOException {
            return takeOver().getOutputStream();
        }

        @Override
        public PrintWriter getWriter() throws IOException {
            return takeOver().getWriter();
        }

        @Override
        public void flushBuffer() throws IOException {
            takeOver().flushBuffer();
        }

        @Override
        public void sendError(int status) throws IOException {
            setRawStatusCode(status);
            takeOver().sendError(status);
        }

        @Override
        public void sendError(int status, String message) throws IOException {
            setRawStatusCode(status);
            takeOver().sendError(status, message);
        }

        @Override
        public void sendRedirect(String location) throws IOException {
            takeOver().sendRedirect(location);
        }

        @Override
        public void sendRedirect(String location, int status) throws IOException {
            takeOver().sendRedirect(location, status);
        }

        @Override
        public void sendRedirect(String location, boolean clearBuffer) throws IOException {
            takeOver().sendRedirect(location, clearBuffer);
        }

        @Override
        public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
            takeOver().sendRedirect(location, status, clearBuffer);
        }
    }
}
