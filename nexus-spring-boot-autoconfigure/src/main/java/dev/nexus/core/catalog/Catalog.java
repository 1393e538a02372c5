package dev.nexus.core.catalog;

import dev.nexus.core.types.WireTypes;
import java.util.List;

/**
 * Everything that an application exposes. Paths leave out {@code nexus.server.route-prefix}. Each list has a stable
 * order.
 *
 * @param operations sorted by id
 */
public record Catalog(
        List<AppModule> modules,
        List<AppService> services,
        List<Operation> operations,
        List<EmittedEvent> events,
        WireTypes types) {

    /** Returns each exposure of one kind, with its operation. */
    public <E extends Exposure> List<Exposed<E>> exposed(Class<E> kind) {
        return operations.stream()
                .flatMap(operation -> operation.exposures().stream()
                        .filter(kind::isInstance)
                        .map(exposure -> new Exposed<>(operation, kind.cast(exposure))))
                .toList();
    }

    /** One way to reach one operation. */
    public record Exposed<E extends Exposure>(Operation operation, E exposure) {}
}
