package dev.nexus.host.servlet.exchange;

import java.nio.file.Path;
import java.util.Objects;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.web.multipart.MultipartFile;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** An upload that the container holds, and deletes when the request is over. */
public record ContainerFile(MultipartFile file) implements FilePart {

    @Override
    public String name() {
        return file.getName();
    }

    @Override
    public String filename() {
        return Objects.requireNonNullElse(file.getOriginalFilename(), "");
    }

    @Override
    public HttpHeaders headers() {
        HttpHeaders headers = new HttpHeaders();
        headers.setContentDisposition(
                ContentDisposition.formData().name(name()).filename(filename()).build());
        if (file.getContentType() != null) {
            headers.set(HttpHeaders.CONTENT_TYPE, file.getContentType());
        }
        return headers;
    }

    @Override
    public Flux<DataBuffer> content() {
        Flux<DataBuffer> content = ContainerField.read(file);
        return Flux.defer(
                () -> Schedulers.isInNonBlockingThread() ? content.subscribeOn(Schedulers.boundedElastic()) : content);
    }

    @Override
    public Mono<Void> transferTo(Path destination) {
        return Mono.fromCallable(() -> {
                    file.transferTo(destination);
                    return destination;
                })
                .subscribeOn(Schedulers.boundedElastic())
                .then();
    }
}
