package dev.nexus.rest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.FilePartEvent;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * A file of a multipart body, which moves to disk once it is large. Spring's own has one threshold for that and for the
 * longest text field, so allowing long text would keep a request's files in memory.
 */
final class UploadedFile implements FilePart {

    private static final int MAX_IN_MEMORY = 256 * 1024;
    private static final int READ_SIZE = 64 * 1024;

    private final String name;
    private final String filename;
    private final HttpHeaders headers;
    private ByteArrayOutputStream unwritten = new ByteArrayOutputStream();
    private volatile boolean large;
    private volatile boolean deleted;
    private volatile @Nullable Path file;

    UploadedFile(FilePartEvent first) {
        this.name = first.name();
        this.filename = first.filename();
        this.headers = first.headers();
    }

    /** Adds bytes. The result must have completed before more are added. */
    Mono<Void> append(byte[] bytes, boolean last) {
        unwritten.writeBytes(bytes);
        if (unwritten.size() <= MAX_IN_MEMORY && !(last && large)) {
            return Mono.empty();
        }
        large = true;
        ByteArrayOutputStream full = unwritten;
        unwritten = new ByteArrayOutputStream();
        return onDisk(() -> write(full));
    }

    private synchronized boolean write(ByteArrayOutputStream bytes) throws IOException {
        if (deleted) {
            return false;
        }
        Path target = file != null ? file : Files.createTempFile("nexus-upload-", null);
        file = target;
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
            bytes.writeTo(out);
        }
        return true;
    }

    private synchronized boolean remove() throws IOException {
        Path stored = file;
        return stored != null && Files.deleteIfExists(stored);
    }

    private static Mono<Void> onDisk(Callable<?> work) {
        return Mono.fromCallable(work).subscribeOn(Schedulers.boundedElastic()).then();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String filename() {
        return filename;
    }

    @Override
    public HttpHeaders headers() {
        return headers;
    }

    @Override
    public Flux<DataBuffer> content() {
        DefaultDataBufferFactory buffers = DefaultDataBufferFactory.sharedInstance;
        Path stored = file;
        return stored == null
                ? Flux.defer(() -> Flux.just(buffers.wrap(unwritten.toByteArray())))
                : DataBufferUtils.readByteChannel(() -> Files.newByteChannel(stored), buffers, READ_SIZE)
                        .subscribeOn(Schedulers.boundedElastic());
    }

    @Override
    public Mono<Void> transferTo(Path destination) {
        return onDisk(() -> {
            Path stored = file;
            try (OutputStream out = Files.newOutputStream(destination)) {
                if (stored == null) {
                    unwritten.writeTo(out);
                } else {
                    Files.copy(stored, out);
                }
            }
            return destination;
        });
    }

    @Override
    public Mono<Void> delete() {
        return Mono.defer(() -> {
            deleted = true;
            return large ? onDisk(this::remove) : Mono.empty();
        });
    }
}
