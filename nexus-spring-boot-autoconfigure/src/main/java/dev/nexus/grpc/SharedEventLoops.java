package dev.nexus.grpc;

import dev.nexus.server.internal.ServerLoops;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallExecutorSupplier;
import io.grpc.netty.NettyServerBuilder;
import io.micrometer.core.instrument.binder.grpc.ObservationGrpcServerInterceptor;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.grpc.server.autoconfigure.GrpcServerExecutorProvider;
import org.springframework.boot.grpc.server.autoconfigure.GrpcServerProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.grpc.server.GlobalServerInterceptor;
import org.springframework.grpc.server.ServerBuilderCustomizer;
import org.springframework.grpc.server.exception.GrpcExceptionHandlerInterceptor;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Puts the gRPC server on the web server's event loops and starts the catalog's calls there, which spares each a change
 * of thread. Other services keep a pool like gRPC's own. An application that has its own interceptors, executor or
 * customizers keeps the server as it is, since those may block.
 */
final class SharedEventLoops implements ServerBuilderCustomizer<NettyServerBuilder>, AutoCloseable {

    private static final Set<Class<?>> NEVER_BLOCK =
            Set.of(ObservationGrpcServerInterceptor.class, GrpcExceptionHandlerInterceptor.class);

    private final ApplicationContext context;
    private final ExecutorService others;

    SharedEventLoops(ApplicationContext context) {
        CustomizableThreadFactory threads = new CustomizableThreadFactory("grpc-executor-");
        threads.setDaemon(true);
        this.context = context;
        this.others = Executors.newCachedThreadPool(threads);
    }

    @Override
    public void customize(NettyServerBuilder server) {
        ServerLoops host = context.getBeanProvider(ServerLoops.class).getIfUnique();
        ServerLoops.Loops loops = host == null || isCustomized() ? null : host.lend();
        if (loops == null) {
            return;
        }
        server.bossEventLoopGroup(loops.boss())
                .workerEventLoopGroup(loops.workers())
                .channelType(loops.channel())
                .directExecutor()
                .callExecutor(new ServerCallExecutorSupplier() {
                    @Override
                    public <I, O> @Nullable Executor getExecutor(ServerCall<I, O> call, Metadata metadata) {
                        return Received.MARSHALLER.equals(
                                        call.getMethodDescriptor().getRequestMarshaller())
                                ? null
                                : others;
                    }
                });
    }

    private boolean isCustomized() {
        return context.getBeanNamesForType(ServerBuilderCustomizer.class).length > 1
                || context.getBeanNamesForType(GrpcServerExecutorProvider.class).length > 0
                || context.getBean(GrpcServerProperties.class).getNetty().getDomainSocketPath() != null
                || context.getBeansWithAnnotation(GlobalServerInterceptor.class).values().stream()
                        .anyMatch(interceptor -> !NEVER_BLOCK.contains(interceptor.getClass()));
    }

    @Override
    public void close() {
        others.shutdown();
    }
}
