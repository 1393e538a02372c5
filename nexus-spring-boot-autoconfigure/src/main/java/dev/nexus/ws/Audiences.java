package dev.nexus.ws;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.EmittedEvent;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.PathTemplate;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Holds the audience of each declared path. It needs no handler, so any handler's bean can depend on it. */
final class Audiences {

    private final Map<String, Audience> audiences = new TreeMap<>();

    Audiences(Catalog catalog, JsonMapper mapper) {
        Stream.concat(
                        catalog.exposed(Exposure.Socket.class).stream()
                                .map(handler -> handler.exposure().path()),
                        catalog.events().stream().map(EmittedEvent::path))
                .distinct()
                .forEach(path -> audiences.put(path, new Audience(path, mapper.writer())));
    }

    Audience on(String path) {
        Audience audience = audiences.get(path);
        if (audience == null) {
            audience = audiences.get(PathTemplate.parse(path).toString());
        }
        if (audience == null) {
            throw new IllegalArgumentException(
                    "There is no socket at '%s'. Declare it with @AsWs or @Emits. The declared paths are %s."
                            .formatted(path, audiences.keySet()));
        }
        return audience;
    }

    Collection<Audience> all() {
        return audiences.values();
    }
}
