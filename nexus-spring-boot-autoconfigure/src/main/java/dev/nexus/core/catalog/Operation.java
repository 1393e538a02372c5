package dev.nexus.core.catalog;

import dev.nexus.core.types.Documentation;
import java.util.List;

/**
 * One handler, with what it takes and gives on the wire.
 *
 * @param id its service and its name, as in {@code Adverts.getAdvert}
 * @param blocking whether it runs on a worker thread
 * @param middleware the names of the beans that wrap it, outermost first
 */
public record Operation(
        String id,
        HandlerDefinition handler,
        Signature signature,
        Result result,
        boolean blocking,
        List<String> middleware,
        Documentation documentation) {

    public AppService service() {
        return handler.service();
    }

    public AppModule module() {
        return handler.service().module();
    }

    public List<Exposure> exposures() {
        return handler.exposures();
    }

    /** Returns whether results go out one by one. REST, queries and mutations gather a stream into a list. */
    public boolean streamsOn(Exposure exposure) {
        return result.isStream()
                && (exposure.needsStream() || exposure instanceof Exposure.Socket || exposure instanceof Exposure.Grpc);
    }

    /** Returns the class and method, for messages. */
    public String where() {
        return handler.where();
    }

    @Override
    public String toString() {
        return id;
    }
}
