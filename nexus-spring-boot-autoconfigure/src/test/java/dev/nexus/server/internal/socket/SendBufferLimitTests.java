package dev.nexus.server.internal.socket;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SendBufferLimitTests {

    private static final int MB = 1 << 20;

    private final SendBuffer buffer = new SendBuffer(MB);

    @ParameterizedTest
    @CsvSource({"1048575, true", "1048576, false"})
    void frameIsTakenUntilAMegabyteWaitsBesidesTheLargest(int waiting, boolean taken) {
        assertThat(add(2 * MB)).isTrue();
        assertThat(add(waiting)).isTrue();

        assertThat(add(1)).isEqualTo(taken);
    }

    private boolean add(int size) {
        return buffer.add(new SendBuffer.Entry(() -> size, size, null));
    }
}
