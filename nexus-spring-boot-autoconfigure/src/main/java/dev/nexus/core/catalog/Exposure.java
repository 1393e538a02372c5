package dev.nexus.core.catalog;

import dev.nexus.Transport;
import java.util.Locale;
import org.springframework.http.HttpMethod;
import org.springframework.util.StringUtils;

/** One way to reach an operation. */
public sealed interface Exposure {

    Transport transport();

    /** Returns whether only a handler that gives a stream can be reached this way. */
    default boolean needsStream() {
        return this instanceof Sse || (this instanceof GraphQl field && field.root() == Root.SUBSCRIPTION);
    }

    /** An exposure at an HTTP path, whose variables are arguments. */
    sealed interface Http extends Exposure {

        HttpMethod method();

        PathTemplate path();
    }

    /**
     * A REST route.
     *
     * @param status the status of a success; 0 leaves it to the method and the result
     */
    record Rest(HttpMethod method, PathTemplate path, int status) implements Http {

        @Override
        public Transport transport() {
            return Transport.REST;
        }

        public int statusOf(Result result) {
            if (status != 0) {
                return status;
            }
            if (result.isVoid()) {
                return 204;
            }
            return method.equals(HttpMethod.POST) ? 201 : 200;
        }
    }

    /** A stream of server-sent events. */
    record Sse(PathTemplate path) implements Http {

        @Override
        public Transport transport() {
            return Transport.SSE;
        }

        @Override
        public HttpMethod method() {
            return HttpMethod.GET;
        }
    }

    /** A root field of the schema that the operation's module belongs to. */
    record GraphQl(Root root, String name) implements Exposure {

        @Override
        public Transport transport() {
            return Transport.GRAPHQL;
        }
    }

    /** A computed GraphQL field on the type that {@link Signature#parent()} gives. */
    record Computed(String name) implements Exposure {

        @Override
        public Transport transport() {
            return Transport.GRAPHQL;
        }
    }

    /** One message type on a socket. */
    record Socket(String path, String type) implements Exposure {

        @Override
        public Transport transport() {
            return Transport.WEBSOCKET;
        }
    }

    /** One method of a gRPC service. */
    record Grpc(String protoPackage, String service, String method) implements Exposure {

        /** Names the method with a capital, in the package of the service's module. */
        public static Grpc of(AppService service, String method) {
            String module = service.module().name().toLowerCase(Locale.ROOT).replaceAll("[\\p{Punct}\\s]", "_");
            return new Grpc(module + ".v1", service.name(), StringUtils.capitalize(method));
        }

        @Override
        public Transport transport() {
            return Transport.GRPC;
        }

        public String fullService() {
            return protoPackage + "." + service;
        }

        /** Returns the name that a call carries, as in {@code catalog.v1.Pets/GetPet}. */
        public String fullName() {
            return fullService() + "/" + method;
        }
    }

    /** One subscription to a topic. No client can call it. */
    record Subscriber(String topic, String subscription) implements Exposure {

        @Override
        public Transport transport() {
            return Transport.TOPIC;
        }
    }

    /** The root types of a GraphQL schema. */
    enum Root {
        QUERY,
        MUTATION,
        SUBSCRIPTION
    }
}
