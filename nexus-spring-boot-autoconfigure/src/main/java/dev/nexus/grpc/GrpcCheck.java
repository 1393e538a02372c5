package dev.nexus.grpc;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.grpc.internal.FilePlanner;

/** Finds gRPC handlers that have no server to run on, or whose types protobuf cannot carry. */
record GrpcCheck(boolean hasStarter) implements CatalogCheck {

    @Override
    public void check(Catalog catalog, WiringProblems problems) {
        if (!hasStarter) {
            catalog.exposed(Exposure.Grpc.class)
                    .forEach(method -> problems.add(
                            method.operation().where(),
                            "It is served over gRPC, but the gRPC server is not on the class path.",
                            "Add the dependency org.springframework.boot:spring-boot-starter-grpc-server."));
        }
        FilePlanner.filesOf(catalog, problems);
    }
}
