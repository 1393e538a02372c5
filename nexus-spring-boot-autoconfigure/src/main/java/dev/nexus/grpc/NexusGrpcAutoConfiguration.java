package dev.nexus.grpc;

import dev.nexus.Transport;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.SpecialParameter;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.Pipelines;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import io.grpc.Context;
import io.grpc.health.v1.HealthCheckResponse;
import io.grpc.protobuf.services.HealthStatusManager;
import io.micrometer.observation.ObservationRegistry;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.util.ClassUtils;

/** Sets up gRPC. Boot's own configuration comes after, since it looks for services. */
@AutoConfiguration(
        after = NexusServerAutoConfiguration.class,
        beforeName = {
            NexusGrpcAutoConfiguration.SERVER,
            "org.springframework.boot.grpc.server.autoconfigure.GrpcServerServicesAutoConfiguration",
            "org.springframework.boot.grpc.server.autoconfigure.health.GrpcServerHealthAutoConfiguration"
        })
public final class NexusGrpcAutoConfiguration {

    static final String SERVER = "org.springframework.boot.grpc.server.autoconfigure.GrpcServerAutoConfiguration";
    private static final String PROTOBUF = "io.grpc.protobuf.services.HealthStatusManager";

    @Bean
    CatalogCheck nexusGrpcCheck(ConfigurableListableBeanFactory beans) {
        return new GrpcCheck(
                Stream.of(SERVER, PROTOBUF).allMatch(name -> ClassUtils.isPresent(name, beans.getBeanClassLoader())));
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = {SERVER, PROTOBUF})
    static class Parameters {

        @Bean
        SpecialParameter nexusGrpcContextParameter() {
            return SpecialParameter.supplied(Context.class, Transport.GRPC);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = {SERVER, PROTOBUF})
    @ConditionalOnBooleanProperty(name = "spring.grpc.server.enabled", matchIfMissing = true)
    @Conditional(OnGrpcUseCondition.class)
    static class Services {

        @Bean
        static ServiceDiscovery nexusGrpcServiceDiscovery() {
            return new ServiceDiscovery();
        }

        @Bean
        CatalogServices nexusGrpcServices(
                Catalog catalog,
                Pipelines pipelines,
                HttpOrigins origins,
                Failures failures,
                ObjectProvider<ObservationRegistry> observations) {
            return new CatalogServices(
                    catalog, pipelines, origins, failures, observations.getIfUnique(() -> ObservationRegistry.NOOP));
        }

        @Bean
        @Lazy(false)
        SmartInitializingSingleton nexusGrpcHealth(
                CatalogServices services, ObjectProvider<HealthStatusManager> health) {
            return () -> health.ifAvailable(manager -> services.definitions()
                    .forEach(service -> manager.setStatus(
                            service.getServiceDescriptor().getName(), HealthCheckResponse.ServingStatus.SERVING)));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = {SERVER, PROTOBUF, "io.grpc.netty.NettyServerBuilder"})
    @Conditional(OnGrpcUseCondition.class)
    static class Threads {

        @Bean
        SharedEventLoops nexusGrpcEventLoops(ApplicationContext context) {
            return new SharedEventLoops(context);
        }
    }
}
