package dev.nexus.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.web.util.UriComponentsBuilder;

/** A TCP relay on loopback, with which a test cuts off or stalls a server that others share. */
public final class TcpRelay implements AutoCloseable {

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final URI target;
    private volatile boolean cut;
    private volatile CountDownLatch flowing = new CountDownLatch(0);

    public TcpRelay(URI target) throws IOException {
        this.target = target;
        threads.execute(this::accept);
    }

    /** Returns the target's URI with the relay as its host. */
    public String address() {
        return UriComponentsBuilder.fromUri(target)
                .host("127.0.0.1")
                .port(listener.getLocalPort())
                .build(true)
                .toUriString();
    }

    /** Drops every connection, and each new one at once. */
    public void cut() {
        cut = true;
        sockets.forEach(this::drop);
    }

    /** Keeps connections open, and passes nothing on. */
    public void stall() {
        flowing = new CountDownLatch(1);
    }

    public void mend() {
        cut = false;
        flowing.countDown();
    }

    private void accept() {
        while (!listener.isClosed()) {
            try {
                Socket client = listener.accept();
                if (cut) {
                    drop(client);
                    continue;
                }
                Socket server = new Socket(target.getHost(), target.getPort());
                sockets.addAll(List.of(client, server));
                threads.execute(() -> pump(client, server));
                threads.execute(() -> pump(server, client));
            } catch (IOException e) {
                return;
            }
        }
    }

    private void pump(Socket from, Socket to) {
        byte[] buffer = new byte[16_384];
        try (from;
                to) {
            to.setTcpNoDelay(true);
            for (int count = from.getInputStream().read(buffer);
                    count >= 0;
                    count = from.getInputStream().read(buffer)) {
                flowing.await();
                to.getOutputStream().write(buffer, 0, count);
            }
        } catch (IOException | InterruptedException e) {
            sockets.removeAll(List.of(from, to));
        }
    }

    private void drop(Socket socket) {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut();
        threads.shutdownNow();
    }
}
