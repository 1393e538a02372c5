package dev.nexus.host.servlet.exchange;

import io.micrometer.context.ContextSnapshotFactory;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.async.AsyncWebRequest;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.server.WebHandler;
import org.springframework.web.server.handler.ExceptionHandlingWebHandler;
import org.springframework.web.servlet.function.ServerResponse;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/**
 * Runs a route for one servlet request. It stays on the request's thread while a plain handler has work there. Only a
 * route that then still waits goes asynchronous, by Spring MVC's own means, so that interceptors and filters see what
 * they would for a controller's {@code DeferredResult}.
 */
public final class Serving extends BaseSubscriber<Void> {

    private static final ContextSnapshotFactory THREAD_LOCALS =
            ContextSnapshotFactory.builder().build();

    /** As on WebFlux, the server sets no limit on how long a call or a stream takes. */
    private static final long NO_TIMEOUT = -1;

    private final ServletExchange exchange;
    private final Context context = THREAD_LOCALS.captureAll().updateContext(Context.empty());
    private volatile @Nullable DeferredResult<Serving> deferred;
    private volatile @Nullable Throwable failure;
    private volatile boolean over;
    private volatile boolean clientLeft;

    private Serving(ServletExchange exchange) {
        this.exchange = exchange;
    }

    /**
     * Serves the request, or on its asynchronous dispatch finishes it.
     *
     * @throws Exception whatever the route fails with, for the application's exception resolvers
     */
    public static void serve(
            WebHandler handler, Map<String, String> variables, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        WebAsyncManager async = WebAsyncUtils.getAsyncManager(request);
        // A route that runs one of Spring's handler functions writes that result itself.
        if (async.hasConcurrentResult() && !(async.getConcurrentResult() instanceof ServerResponse)) {
            Object result = async.getConcurrentResult();
            async.clearConcurrentResult();
            if (result instanceof Serving resumed) {
                resumed.finish(request, response);
            } else if (result instanceof Throwable thrown) {
                throw asException(thrown);
            }
            return;
        }
        new Serving(new ServletExchange(request, response, variables)).start(handler, async, response);
    }

    private void start(WebHandler handler, WebAsyncManager async, HttpServletResponse response) throws Exception {
        HttpServletRequest request = exchange.servletRequest();
        if ("websocket".equalsIgnoreCase(exchange.getRequest().getHeaders().getUpgrade())) {
            // A container upgrades only on the request's own thread.
            exchange.thread().hold();
        }
        exchange.lifetime().whenClientLeaves(this::abandon);
        boolean answered = true;
        try {
            Mono.defer(() -> handler.handle(exchange)).subscribe(this);
            if (exchange.thread().serve()) {
                finish(request, response);
            } else {
                goAsync(async, response);
                answered = false;
            }
        } finally {
            if (answered) {
                dispose();
                exchange.lifetime().end();
            }
        }
    }

    private void goAsync(WebAsyncManager async, HttpServletResponse response) throws Exception {
        HttpServletRequest request = exchange.servletRequest();
        exchange.settle();
        DeferredResult<Serving> result = new DeferredResult<>(NO_TIMEOUT);
        result.onError(broken -> {
            exchange.lifetime().end();
            abandon();
        });
        result.onCompletion(() -> {
            exchange.lifetime().end();
            dispose();
        });
        AsyncWebRequest asyncRequest = WebAsyncUtils.createAsyncWebRequest(request, response);
        async.setAsyncWebRequest(asyncRequest);
        async.startDeferredResultProcessing(result);
        exchange.lifetime().wentAsync(request.getAsyncContext());
        deferred = result;
        if (over) {
            result.setResult(this);
        }
    }

    private void abandon() {
        clientLeft = true;
        dispose();
        signalOver();
    }

    @Override
    public Context currentContext() {
        return context;
    }

    @Override
    protected void hookOnComplete() {
        signalOver();
    }

    @Override
    protected void hookOnError(Throwable thrown) {
        failure = thrown;
        signalOver();
    }

    private void signalOver() {
        over = true;
        exchange.thread().answered();
        DeferredResult<Serving> result = deferred;
        if (result != null) {
            result.setResult(this);
        }
    }

    private void finish(HttpServletRequest request, HttpServletResponse response) throws Exception {
        if (clientLeft) {
            return;
        }
        Throwable thrown = failure;
        if (thrown != null) {
            throw asException(thrown);
        }
        if (exchange.getAttribute(ExceptionHandlingWebHandler.HANDLED_WEB_EXCEPTION) instanceof Throwable handled) {
            ServerHttpObservationFilter.findObservationContext(request)
                    .ifPresent(observed -> observed.setError(handled));
        }
        exchange.getResponse().finish(response);
    }

    private static Exception asException(Throwable thrown) {
        return thrown instanceof Exception exception ? exception : new ServletException(thrown);
    }
}
