package dev.nexus.ws;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.EmittedEvent;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.core.pipeline.Relay;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Holds the audience of each declared path. It needs no handler, so any handler's bean can depend on it. */
final class Audiences {

    private final Map<String, Audience> audiences = new TreeMap<>();
    private final Set<String> own;
    private final boolean relayed;

    /** A path that another unit holds gets an audience with no client, whose events all go to the relay. */
    Audiences(Catalog catalog, Catalog whole, JsonMapper mapper, @Nullable Relay relay) {
        this.own = paths(catalog);
        this.relayed = relay != null;
        Stream.concat(own.stream(), paths(whole).stream())
                .forEach(path -> audiences.put(path, new Audience(path, mapper.writer(), relay)));
        if (relay != null && !own.isEmpty()) {
            relay.listen(Emission.SUBJECT, message -> receive(Emission.decode(message)));
        }
    }

    private static Set<String> paths(Catalog catalog) {
        return Stream.concat(
                        catalog.exposed(Exposure.Socket.class).stream()
                                .map(handler -> handler.exposure().path()),
                        catalog.events().stream().map(EmittedEvent::path))
                .collect(Collectors.toSet());
    }

    private void receive(Emission emission) {
        Audience audience = audiences.get(emission.path());
        if (audience != null) {
            audience.deliver(emission);
        }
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
        if (!relayed && !own.contains(audience.path())) {
            throw new IllegalArgumentException(
                    "The socket at '%s' is in another unit. Set nexus.cluster.store=redis to reach it."
                            .formatted(path));
        }
        return audience;
    }

    Collection<Audience> all() {
        return audiences.values().stream()
                .filter(audience -> own.contains(audience.path()))
                .toList();
    }
}
