package dev.nexus.client.internal.typescript;

import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Manifest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Writes {@code WSMessages}, {@code WSResults} and {@code WSEvents}, each by path and then by type of frame. */
final class SocketMaps {

    private final Manifest manifest;
    private final TypeExpressions types;

    SocketMaps(Manifest manifest, TypeExpressions types) {
        this.manifest = manifest;
        this.types = types;
    }

    Block messages() {
        return byPath(socket -> handlers(socket, handler -> types.args(handler.args())), TypeExpressions.ANY_KEYS);
    }

    Block results() {
        return byPath(socket -> handlers(socket, this::result), "unknown");
    }

    Block events() {
        return byPath(this::payloads, "unknown");
    }

    private Block byPath(Function<Manifest.Socket, Block> frames, String anyFrame) {
        Block map = new Block();
        manifest.ws()
                .forEach(socket -> map.add(socket.path(), frames.apply(socket).text()));
        return manifest.partial() ? map.index("string", "Record<string, " + anyFrame + ">") : map;
    }

    private Block handlers(Manifest.Socket socket, Function<Endpoint, String> type) {
        Block frames = new Block();
        manifest.endpoints().stream()
                .filter(endpoint -> endpoint.transport().equals("websocket")
                        && endpoint.path().equals(socket.path()))
                .sorted(Comparator.comparing(Endpoint::method))
                .forEach(handler -> frames.add(Doc.of(handler), handler.method(), type.apply(handler)));
        return frames;
    }

    private String result(Endpoint handler) {
        return handler.stream() ? "Array<" + types.result(handler) + ">" : types.result(handler);
    }

    private Block payloads(Manifest.Socket socket) {
        Map<String, List<String>> payloads = new TreeMap<>();
        for (Manifest.Event event : socket.events()) {
            payloads.computeIfAbsent(event.type(), type -> new ArrayList<>())
                    .add(event.payload() == null ? "null" : types.of(event.payload()));
        }
        Block frames = new Block();
        payloads.forEach((type, all) -> frames.add(type, TypeExpressions.union(all)));
        return frames;
    }
}
