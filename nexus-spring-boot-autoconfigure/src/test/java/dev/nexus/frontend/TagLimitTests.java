package dev.nexus.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.mock.web.server.MockServerWebExchange;
import org.springframework.util.DigestUtils;

class TagLimitTests {

    private final FileResponses responses = new FileResponses();
    private int read;

    @Test
    void tagsOf4096FilesAreRemembered() {
        assertThat(readsToRevalidate(4096)).isEqualTo(4096);
        assertThat(readsToRevalidate(4096)).isZero();

        assertThat(readsToRevalidate(4097)).isPositive();
        await().pollInSameThread().atMost(Duration.ofMinutes(1)).until(() -> readsToRevalidate(4097) > 0);
    }

    private int readsToRevalidate(int files) {
        read = 0;
        MockServerHttpRequest request = MockServerHttpRequest.get("/")
                .ifNoneMatch("W/\"" + DigestUtils.md5DigestAsHex(new byte[0]) + "\"")
                .build();
        for (int i = 0; i < files; i++) {
            responses
                    .send(MockServerWebExchange.from(request), new CountedFile("file" + i), false)
                    .block();
        }
        return read;
    }

    private final class CountedFile extends ByteArrayResource {

        CountedFile(String name) {
            super(new byte[0], name);
        }

        @Override
        public long lastModified() {
            return 0;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            read++;
            return super.getInputStream();
        }
    }
}
