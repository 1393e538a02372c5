package dev.nexus.grpc;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Credentials;
import dev.nexus.core.pipeline.Origin;
import dev.nexus.server.internal.HttpOrigins;
import io.grpc.Context;
import io.grpc.Grpc;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.util.function.SingletonSupplier;
import reactor.core.publisher.Mono;

/** The origin of one gRPC call, whose metadata are its headers. */
final class GrpcOrigin implements Origin {

    private final ServerCall<?, ?> call;
    private final HttpOrigins origins;
    private final Supplier<HttpHeaders> requestHeaders;
    private final HttpHeaders responseHeaders = new HttpHeaders();
    private final Context context = Context.current();

    GrpcOrigin(ServerCall<?, ?> call, Metadata metadata, HttpOrigins origins) {
        this.call = call;
        this.origins = origins;
        this.requestHeaders = SingletonSupplier.of(() -> Headers.of(metadata));
    }

    @Override
    public Transport transport() {
        return Transport.GRPC;
    }

    @Override
    public String clientIp() {
        return origins.clientIp(call.getAttributes().get(Grpc.TRANSPORT_ATTR_REMOTE_ADDR), requestHeaders());
    }

    @Override
    public Mono<Caller> caller() {
        return Mono.defer(() -> origins.authenticator()
                .of(new Credentials.Direct(
                        HttpMethod.POST, "/" + call.getMethodDescriptor().getFullMethodName(), requestHeaders())));
    }

    @Override
    public HttpHeaders requestHeaders() {
        return requestHeaders.get();
    }

    @Override
    public HttpHeaders responseHeaders() {
        return responseHeaders;
    }

    @Override
    public @Nullable Object supply(Class<?> type) {
        return type == Context.class ? context : null;
    }
}
