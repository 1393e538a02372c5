package dev.nexus.core.catalog;

import dev.nexus.Transport;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.util.StringUtils;

/** One way to reach an operation. */
public sealed interface Exposure {

    /** Names the case, for a switch expression that needs no data or must not allocate. */
    Kind kind();

    /** Applies the function of this case. */
    default <R extends @Nullable Object> R match(
            Function<Rest, R> rest,
            Function<Sse, R> sse,
            Function<GraphQl, R> graphQl,
            Function<Computed, R> computed,
            Function<Socket, R> socket,
            Function<Grpc, R> grpc,
            Function<Subscriber, R> subscriber) {
        return switch (kind()) {
            case REST -> rest.apply((Rest) this);
            case SSE -> sse.apply((Sse) this);
            case GRAPHQL -> graphQl.apply((GraphQl) this);
            case COMPUTED -> computed.apply((Computed) this);
            case SOCKET -> socket.apply((Socket) this);
            case GRPC -> grpc.apply((Grpc) this);
            case SUBSCRIBER -> subscriber.apply((Subscriber) this);
        };
    }

    /** Runs the action of this case. */
    default void visit(
            Consumer<Rest> rest,
            Consumer<Sse> sse,
            Consumer<GraphQl> graphQl,
            Consumer<Computed> computed,
            Consumer<Socket> socket,
            Consumer<Grpc> grpc,
            Consumer<Subscriber> subscriber) {
        Runnable action = switch (kind()) {
            case REST -> () -> rest.accept((Rest) this);
            case SSE -> () -> sse.accept((Sse) this);
            case GRAPHQL -> () -> graphQl.accept((GraphQl) this);
            case COMPUTED -> () -> computed.accept((Computed) this);
            case SOCKET -> () -> socket.accept((Socket) this);
            case GRPC -> () -> grpc.accept((Grpc) this);
            case SUBSCRIBER -> () -> subscriber.accept((Subscriber) this);
        };
        action.run();
    }

    default Transport transport() {
        return switch (kind()) {
            case REST -> Transport.REST;
            case SSE -> Transport.SSE;
            case GRAPHQL, COMPUTED -> Transport.GRAPHQL;
            case SOCKET -> Transport.WEBSOCKET;
            case GRPC -> Transport.GRPC;
            case SUBSCRIBER -> Transport.TOPIC;
        };
    }

    /** Returns whether only a handler that gives a stream can be reached this way. */
    default boolean needsStream() {
        return switch (kind()) {
            case SSE -> true;
            case GRAPHQL -> ((GraphQl) this).root() == Root.SUBSCRIPTION;
            case REST, COMPUTED, SOCKET, GRPC, SUBSCRIBER -> false;
        };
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
        public Kind kind() {
            return Kind.REST;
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
        public Kind kind() {
            return Kind.SSE;
        }

        @Override
        public HttpMethod method() {
            return HttpMethod.GET;
        }
    }

    /** A root field of the schema that the operation's module belongs to. */
    record GraphQl(Root root, String name) implements Exposure {

        @Override
        public Kind kind() {
            return Kind.GRAPHQL;
        }
    }

    /** A computed GraphQL field on the type that {@link Signature#parent()} gives. */
    record Computed(String name) implements Exposure {

        @Override
        public Kind kind() {
            return Kind.COMPUTED;
        }
    }

    /** One message type on a socket. */
    record Socket(String path, String type) implements Exposure {

        @Override
        public Kind kind() {
            return Kind.SOCKET;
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
        public Kind kind() {
            return Kind.GRPC;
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
        public Kind kind() {
            return Kind.SUBSCRIBER;
        }
    }

    /** The root types of a GraphQL schema. */
    enum Root {
        QUERY,
        MUTATION,
        SUBSCRIPTION;

        /** Returns the word that starts such an operation in a document. */
        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One constant for each case. */
    enum Kind {
        REST,
        SSE,
        GRAPHQL,
        COMPUTED,
        SOCKET,
        GRPC,
        SUBSCRIBER
    }
}
