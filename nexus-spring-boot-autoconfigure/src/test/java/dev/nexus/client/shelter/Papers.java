package dev.nexus.client.shelter;

import dev.nexus.Arg;
import dev.nexus.AsRest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.multipart.FilePart;

/** Uploads, downloads and replies that are not JSON. */
class Papers {

    @AsRest("PUT /pets/{id}/photo")
    List<String> upload(long id, FilePart photo, @Nullable List<FilePart> more, @Arg Pets.@Nullable Address place) {
        return Stream.concat(
                        Stream.of(id + " " + place),
                        Stream.concat(Stream.of(photo), Stream.ofNullable(more).flatMap(List::stream))
                                .map(FilePart::filename))
                .toList();
    }

    @AsRest("GET /photos/{*file}")
    Resource photo(String file) {
        return new ByteArrayResource(file.getBytes(StandardCharsets.UTF_8));
    }

    @AsRest("GET /report")
    ResponseEntity<String> report(@Arg(value = "X-Format", in = Arg.In.HEADER) @Nullable String format) {
        return ResponseEntity.ok()
                .contentType(format == null ? null : MediaType.valueOf(format))
                .body("[1,2]");
    }

    @AsRest("GET /badge")
    ResponseEntity<byte[]> badge(boolean raw) {
        return ResponseEntity.ok().contentType(raw ? MediaType.IMAGE_PNG : null).body(new byte[] {1, 2, 3});
    }
}
