package dev.nexus.grpc;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.grpc.server.service.GrpcServiceDiscoverer;
import org.springframework.grpc.server.service.GrpcServiceSpec;

/** Lists the catalog's services one by one beside the application's own, so that each gets the global interceptors. */
final class ServiceDiscovery implements BeanPostProcessor {

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof GrpcServiceDiscoverer discoverer ? new Expanding(discoverer) : bean;
    }

    private record Expanding(GrpcServiceDiscoverer beans) implements GrpcServiceDiscoverer {

        @Override
        public List<GrpcServiceSpec> findServices() {
            return beans.findServices().stream()
                    .flatMap(found -> found.service() instanceof CatalogServices catalog
                            ? catalog.definitions().stream()
                                    .map(definition -> new GrpcServiceSpec(() -> definition, null))
                            : Stream.of(found))
                    .toList();
        }

        @Override
        public List<String> listServiceNames() {
            return findServices().stream()
                    .map(found ->
                            found.service().bindService().getServiceDescriptor().getName())
                    .toList();
        }
    }
}
