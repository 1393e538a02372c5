package dev.nexus.resource.internal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The bean that tells which parts of the application use which. */
public interface Architecture {

    /** Returns the graph as it is now, in a stable order. It does no I/O. */
    Graph graph();

    /** Every service, cron, worker, topic and resource, and the edges between them. */
    record Graph(List<Node> nodes, List<Edge> edges) {}

    /**
     * One part of the application.
     *
     * @param name as in the catalog, or among the resources
     * @param module null for a topic or a resource
     */
    record Node(Kind kind, String name, @Nullable String module) {

        /** Returns what edges call it, such as {@code service:Checkout}. */
        public String id() {
            return kind.id(name);
        }
    }

    /**
     * A link between two nodes, by their ids.
     *
     * @param reported whether it is known only from a use that was reported at run time
     */
    record Edge(String from, String to, Relation relation, boolean reported) {}

    /** What a node is. */
    enum Kind {
        SERVICE,
        CRON,
        WORKER,
        TOPIC,
        RESOURCE;

        public String id(String name) {
            return name().toLowerCase(Locale.ROOT) + ":" + name;
        }
    }

    /** What an edge means. The first three start at a service, a cron or a worker. */
    enum Relation {
        /** Ends at a service. */
        CALLS,
        /** Ends at a resource. */
        USES,
        /** Ends at a topic. */
        PUBLISHES,
        /** From a topic to a service that subscribes to it. */
        DELIVERS,
        /** From a topic to the broker. */
        CARRIED_BY
    }
}
