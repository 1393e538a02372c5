package dev.nexus.host.servlet.exchange;

import org.springframework.core.io.InputStreamSource;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.codec.multipart.Part;
import reactor.core.publisher.Flux;

/** A part that is no file. It is read at once, by the container's thread that asked for the parts. */
record ContainerField(String name, HttpHeaders headers, InputStreamSource source) implements Part {

    static Flux<DataBuffer> read(InputStreamSource source) {
        return DataBufferUtils.readInputStream(
                source::getInputStream, DefaultDataBufferFactory.sharedInstance, 16 * 1024);
    }

    @Override
    public Flux<DataBuffer> content() {
        return read(source);
    }
}
