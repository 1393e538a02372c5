package dev.nexus.core.catalog;

import dev.nexus.Transport;
import org.springframework.http.HttpMethod;

/** One way to reach an operation. */
public sealed interface Exposure {

    Transport transport();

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
