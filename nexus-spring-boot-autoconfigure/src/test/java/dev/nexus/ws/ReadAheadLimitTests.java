package dev.nexus.ws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.server.internal.socket.Socket;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;

class ReadAheadLimitTests {

    private static final int MAX_BYTES = 512 * 1024;

    private final AtomicBoolean paused = new AtomicBoolean();
    private final Inbox inbox = new Inbox(socket(), MAX_BYTES);

    @BeforeEach
    void startACallThatNeverEnds() {
        inbox.add(Mono.never(), MAX_BYTES);
    }

    @Test
    void readingPausesWhen64MessagesWait() {
        IntStream.range(0, 63).forEach(i -> inbox.add(Mono.empty(), 1));
        assertThat(paused).isFalse();

        inbox.add(Mono.empty(), 1);
        assertThat(paused).isTrue();
    }

    @Test
    void readingPausesWhenTheBytesOfTheLargestMessageWait() {
        inbox.add(Mono.empty(), MAX_BYTES - 1);
        assertThat(paused).isFalse();

        inbox.add(Mono.empty(), 1);
        assertThat(paused).isTrue();
    }

    private Socket socket() {
        return (Socket) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Socket.class}, (self, method, arguments) -> {
                    assertThat(method.getName()).isEqualTo("pauseReading");
                    paused.set((boolean) arguments[0]);
                    return null;
                });
    }
}
