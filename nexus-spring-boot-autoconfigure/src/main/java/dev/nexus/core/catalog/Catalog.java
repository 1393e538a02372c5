package dev.nexus.core.catalog;

import dev.nexus.core.types.WireTypes;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * Everything that an application exposes. Paths leave out {@code nexus.server.route-prefix}. Each list has a stable
 * order.
 *
 * @param operations sorted by id
 * @param jobs with the start-up tasks in the order in which they run
 */
public record Catalog(
        List<AppModule> modules,
        List<AppService> services,
        List<Operation> operations,
        List<EmittedEvent> events,
        List<CrudResource> resources,
        List<AppTopic> topics,
        List<AppJob> jobs,
        WireTypes types) {

    public Operation operation(String id) {
        return operations.stream()
                .filter(operation -> operation.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(id));
    }

    /** Returns the operations that clients call, which leaves out subscribers. */
    public List<Operation> clientOperations() {
        return operations.stream()
                .filter(operation -> operation.handler().facesClients())
                .toList();
    }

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
