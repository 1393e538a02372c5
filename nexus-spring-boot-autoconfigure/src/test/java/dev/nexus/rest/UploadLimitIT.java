package dev.nexus.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.AsRest;
import dev.nexus.server.internal.RequestBodies;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.codec.multipart.FilePart;
import reactor.adapter.JdkFlowAdapter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Each limit of a multipart body, at its default, from both sides. */
class UploadLimitIT {

    private static final int MB = 1024 * 1024;
    private static final String FILE =
            "--b\r\nContent-Disposition: form-data; name=\"files\"; filename=\"a.bin\"\r\n\r\n";
    private static final String FIELD = "--b\r\nContent-Disposition: form-data; name=\"notes\"\r\n\r\n";
    private static final String END = "--b--\r\n";

    private static RunningApp app;

    @BeforeAll
    static void start() {
        app = RunningApp.start(List.of(Inbox.class));
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void bodyMayHave100Megabytes(boolean announced) {
        int room = 100 * MB - FILE.length() - END.length() - 2;
        assertThat(upload(room, announced).text()).isEqualTo("[" + room + "]");
    }

    @Test
    void bodyOfOneByteMoreIsRefused() {
        // The bytes after the last boundary are never read, so the excess comes before it.
        assertRefused(upload(100 * MB - FILE.length() + 1, false), "The body is larger than 104857600 bytes");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 256 * 1024, 256 * 1024 + 1, 3 * MB + 17})
    void filesKeepTheirBytesAndThoseOnDiskAreDeleted(int size) {
        String text = new Random(size)
                .ints(size, 'a', 'z')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        assertThat(send("/copies", (FILE + text + "\r\n").repeat(2)).text())
                .isEqualTo("[%d,%1$d]".formatted(sum.getValue()));
        Mono<Boolean> readable =
                app.bean(Inbox.class).last.content().then(Mono.just(true)).onErrorReturn(false);
        await().untilAsserted(
                        () -> assertThat(readable.block()).as("still in memory").isEqualTo(size <= 256 * 1024));
    }

    @Test
    void textMayHave4MegabytesInOneFieldOrInAll() {
        assertThat(send("/sizes", field(4 * MB)).text()).isEqualTo("[4194304]");
        assertThat(send("/sizes", field(4 * MB - 1) + field(1)).text()).isEqualTo("[4194303,1]");
        String message = "The text fields of the multipart body are larger than 4194304 bytes";
        assertRefused(send("/sizes", field(4 * MB + 1)), message);
        assertRefused(send("/sizes", field(4 * MB) + field(1)), message);
    }

    @Test
    void largeFileUnderAWrongNameIsToldTheRightOne() {
        assertRefused(
                send("/sizes", FILE.replace("files", "photo") + "x".repeat(4 * MB + 1) + "\r\n"), "one of [files]");
    }

    @Test
    void bodyMayHave256Parts() {
        assertThat(send("/sizes", field(1).repeat(256)).json()).hasSize(256);
        assertRefused(send("/sizes", field(1).repeat(257)), "more than 256 parts");
    }

    @Test
    void headersOfAPartMayHave10Kilobytes() {
        assertThat(send("/sizes", FILE.replace("a.bin", "a".repeat(10_100)) + "x\r\n")
                        .text())
                .isEqualTo("[1]");
        assertRefused(
                send("/sizes", FILE.replace("a.bin", "a".repeat(10_240)) + "x\r\n"),
                "headers of a part are larger than 10240");
    }

    @Test
    void bodyThatStopsInsideAFileIsMalformed() {
        Http.Reply reply = post("/sizes", BodyPublishers.ofString(FILE + "x".repeat(MB)));
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.text()).contains("malformed");
    }

    @Test
    void bodyIsReadWhereverTheNetworkCutsIt() {
        String body = FILE + "x\r\n--bx-\r\n" + field(0) + field(3) + END;
        for (int cut = 1; cut < body.length(); cut++) {
            assertThat(inChunks(Stream.of(body.substring(0, cut), body.substring(cut))))
                    .as("cut at %d", cut)
                    .isEqualTo("[8,0,3]");
        }
        assertThat(inChunks(body.chars().mapToObj(Character::toString))).isEqualTo("[8,0,3]");
    }

    private static String inChunks(Stream<String> chunks) {
        Flux<ByteBuffer> buffers = Flux.fromStream(chunks).map(StandardCharsets.UTF_8::encode);
        return post("/sizes", BodyPublishers.fromPublisher(JdkFlowAdapter.publisherToFlowPublisher(buffers)))
                .text();
    }

    private static String field(int size) {
        return FIELD + "x".repeat(size) + "\r\n";
    }

    private static Http.Reply upload(int size, boolean announced) {
        List<byte[]> pieces = new ArrayList<>(Collections.nCopies(size / MB, new byte[MB]));
        pieces.add(0, FILE.getBytes(StandardCharsets.UTF_8));
        pieces.add(new byte[size % MB]);
        pieces.add(("\r\n" + END).getBytes(StandardCharsets.UTF_8));
        BodyPublisher body = BodyPublishers.ofInputStream(() -> new SequenceInputStream(Collections.enumeration(
                pieces.stream().map(ByteArrayInputStream::new).toList())));
        return post(
                "/sizes",
                announced
                        ? BodyPublishers.fromPublisher(
                                body,
                                pieces.stream().mapToLong(piece -> piece.length).sum())
                        : body);
    }

    private static Http.Reply send(String path, String parts) {
        return post(path, BodyPublishers.ofString(parts + END));
    }

    private static Http.Reply post(String path, BodyPublisher body) {
        return app.http().send("POST", path, body, "Content-Type", "multipart/form-data; boundary=b");
    }

    private static void assertRefused(Http.Reply reply, String message) {
        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.json().path("detail").asString()).contains(message);
    }

    static class Inbox {

        volatile FilePart last;

        @AsRest("POST /sizes")
        public Flux<Integer> sizes(@Nullable List<FilePart> files, @Nullable List<String> notes) {
            return Flux.fromIterable(files == null ? List.<FilePart>of() : files)
                    .concatMap(file ->
                            file.content().reduce(0, (size, buffer) -> size + RequestBodies.drain(buffer).length))
                    .concatWith(Flux.fromIterable(notes == null ? List.<String>of() : notes)
                            .map(String::length));
        }

        @AsRest("POST /copies")
        public List<Long> copies(List<FilePart> files) throws IOException {
            List<Long> sums = new ArrayList<>();
            Path copy = Files.createTempFile("copy", null);
            try {
                for (FilePart file : files) {
                    last = file;
                    file.transferTo(copy).block();
                    CRC32 sum = new CRC32();
                    sum.update(Files.readAllBytes(copy));
                    sums.add(sum.getValue());
                }
            } finally {
                Files.delete(copy);
            }
            return sums;
        }
    }
}
