package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.harness.BenchmarkException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Asks of a server what an open page does: it reads the socket, and polls what the socket does not announce. */
final class OpenDashboard implements WebSocket.Listener, AutoCloseable {

    private static final List<String> POLLED = List.of("stats", "resources", "crons", "workers", "topics");
    private static final int POLL_SECONDS = 2;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final AtomicLong frames = new AtomicLong();
    private final WebSocket socket;
    private final Future<?> polling;

    OpenDashboard(URI page) {
        socket = http.newWebSocketBuilder()
                .buildAsync(URI.create("ws://" + page.getAuthority() + page.getPath() + "events"), this)
                .join();
        polling = timer.scheduleAtFixedRate(
                () -> POLLED.forEach(route -> get(page.resolve(route))), 0, POLL_SECONDS, TimeUnit.SECONDS);
    }

    String get(URI uri) {
        HttpResponse<String> response = http.sendAsync(
                        HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (response.statusCode() != 200) {
            throw new BenchmarkException(uri + " answered " + response.statusCode());
        }
        return response.body();
    }

    /** Returns how many frames have come, and fails if the dashboard has not been open all along. */
    long frames() {
        if (socket.isInputClosed() || polling.isDone() || frames.get() == 0) {
            throw new BenchmarkException("The dashboard did not stay open");
        }
        return frames.get();
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket source, CharSequence part, boolean last) {
        frames.addAndGet(last ? 1 : 0);
        source.request(1);
        return null;
    }

    @Override
    public void close() {
        timer.shutdownNow();
        socket.abort();
    }
}
