package dev.nexus.grpc;

import com.google.protobuf.Descriptors;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Message;
import dev.nexus.NexusException;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.Pipelines;
import dev.nexus.core.pipeline.Shutdown;
import dev.nexus.grpc.internal.FilePlanner;
import dev.nexus.grpc.internal.ProtoFile;
import dev.nexus.server.internal.HttpOrigins;
import io.grpc.BindableService;
import io.grpc.MethodDescriptor;
import io.grpc.ServerServiceDefinition;
import io.grpc.ServiceDescriptor;
import io.grpc.protobuf.ProtoServiceDescriptorSupplier;
import io.grpc.protobuf.ProtoUtils;
import io.micrometer.observation.ObservationRegistry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.context.ApplicationListener;
import org.springframework.grpc.server.lifecycle.GrpcServerLifecycleEvent;
import org.springframework.grpc.server.lifecycle.GrpcServerShutdownEvent;
import org.springframework.grpc.server.lifecycle.GrpcServerStartedEvent;
import reactor.core.publisher.Mono;

/**
 * The catalog's gRPC services. Boot starts a server only for a {@link BindableService} bean, and their number is not
 * known until the catalog is read, so this one bean stands for them all until {@link ServiceDiscovery} replaces it.
 */
final class CatalogServices implements BindableService, ApplicationListener<GrpcServerLifecycleEvent> {

    /** The gRPC server stops first, and would wait for its streams before the application's own signal came. */
    private final Shutdown serverShutdown = new Shutdown();

    private final List<ServerServiceDefinition> definitions = new ArrayList<>();
    private final Catalog catalog;
    private final Pipelines pipelines;
    private final GrpcMethod.Surroundings surroundings;

    CatalogServices(
            Catalog catalog,
            Pipelines pipelines,
            HttpOrigins origins,
            Failures failures,
            ObservationRegistry observations) {
        this.catalog = catalog;
        this.pipelines = pipelines;
        this.surroundings = new GrpcMethod.Surroundings(
                origins,
                failures,
                observations,
                serverShutdown
                        .begun()
                        .then(Mono.error(() -> NexusException.unavailable("The server is shutting down"))));
        for (ProtoFile file : FilePlanner.filesOf(catalog)) {
            FileDescriptors.of(file).getServices().forEach(service -> definitions.add(define(service)));
        }
    }

    List<ServerServiceDefinition> definitions() {
        return definitions;
    }

    @Override
    public ServerServiceDefinition bindService() {
        return ServerServiceDefinition.builder("nexus.Catalog").build();
    }

    @Override
    public void onApplicationEvent(GrpcServerLifecycleEvent event) {
        if (event instanceof GrpcServerShutdownEvent) {
            serverShutdown.stop();
        } else if (event instanceof GrpcServerStartedEvent) {
            serverShutdown.start();
        }
    }

    private ServerServiceDefinition define(Descriptors.ServiceDescriptor service) {
        Map<MethodDescriptor<Received, Message>, GrpcMethod> methods = new LinkedHashMap<>();
        for (Catalog.Exposed<Exposure.Grpc> exposed : catalog.exposed(Exposure.Grpc.class)) {
            Exposure.Grpc exposure = exposed.exposure();
            if (exposure.fullService().equals(service.getFullName())) {
                Descriptors.MethodDescriptor method = service.findMethodByName(exposure.method());
                methods.put(
                        describe(exposure, method),
                        new GrpcMethod(pipelines.of(exposed.operation()), method, catalog.types(), surroundings));
            }
        }
        ServiceDescriptor.Builder descriptor =
                ServiceDescriptor.newBuilder(service.getFullName()).setSchemaDescriptor(new Schema(service));
        methods.keySet().forEach(descriptor::addMethod);
        ServerServiceDefinition.Builder definition = ServerServiceDefinition.builder(descriptor.build());
        methods.forEach(definition::addMethod);
        return definition.build();
    }

    private static MethodDescriptor<Received, Message> describe(
            Exposure.Grpc exposure, Descriptors.MethodDescriptor method) {
        return MethodDescriptor.newBuilder(
                        Received.MARSHALLER,
                        ProtoUtils.<Message>marshaller(DynamicMessage.getDefaultInstance(method.getOutputType())))
                .setFullMethodName(exposure.fullName())
                .setType(
                        method.isServerStreaming()
                                ? MethodDescriptor.MethodType.SERVER_STREAMING
                                : MethodDescriptor.MethodType.UNARY)
                .build();
    }

    /** What server reflection reads. */
    private record Schema(Descriptors.ServiceDescriptor service) implements ProtoServiceDescriptorSupplier {

        @Override
        public Descriptors.FileDescriptor getFileDescriptor() {
            return service.getFile();
        }

        @Override
        public Descriptors.ServiceDescriptor getServiceDescriptor() {
            return service;
        }
    }
}
