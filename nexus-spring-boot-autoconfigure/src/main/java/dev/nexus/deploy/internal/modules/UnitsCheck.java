package dev.nexus.deploy.internal.modules;

import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.TokenExtractor;
import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.core.catalog.AppService;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.EmittedEvent;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.deploy.internal.file.Unit;
import dev.nexus.pubsub.internal.RemoteSubscribers;
import dev.nexus.ws.RoomGuard;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** Finds what one unit would need of a module that runs in another. */
public final class UnitsCheck implements CatalogCheck {

    private static final String SECURITY_CHAIN = "org.springframework.security.web.server.SecurityWebFilterChain";

    private final Placement placement;
    private final WholeCatalog whole;
    private final AuthFacts auth;

    public UnitsCheck(Placement placement, WholeCatalog whole, AuthFacts auth) {
        this.placement = placement;
        this.whole = whole;
        this.auth = auth;
    }

    @Override
    public void check(Catalog own, WiringProblems problems) {
        if (placement.file().exists()) {
            Catalog catalog = whole.around(own);
            placement.file().units().forEach(unit -> checkShared(catalog, unit, problems));
            checkTopics(catalog, placement.file().current(), problems);
        }
    }

    /** Memory suits the monolith, so start-up asks this of its own unit alone, and a build asks it of all. */
    public void checkTopicsOfAllUnits(Catalog own, WiringProblems problems) {
        placement.file().units().forEach(unit -> checkTopics(whole.around(own), unit, problems));
    }

    private void checkShared(Catalog catalog, Unit unit, WiringProblems problems) {
        List<Operation> operations = catalog.operations().stream()
                .filter(operation -> runs(operation.service().beanName(), unit))
                .toList();
        operations.forEach(
                operation -> operation.middleware().forEach(bean -> require(bean, "middleware", unit, problems)));
        if (operations.stream()
                .anyMatch(operation -> operation.handler().facesClients()
                        && (needsCaller(operation) || passesCallerOn(operation, catalog)))) {
            Stream.of(IdentityResolver.class, TokenExtractor.class)
                    .flatMap(this::beansOf)
                    .forEach(bean -> require(bean, "way of identifying callers", unit, problems));
        }
        ClassLoader loader = placement.beans().definitions().getBeanClassLoader();
        if (ClassUtils.isPresent(SECURITY_CHAIN, loader)) {
            beansOf(ClassUtils.resolveClassName(SECURITY_CHAIN, loader))
                    .forEach(bean -> require(bean, "security filter chain", unit, problems));
        }
        List<String> sockets = Stream.concat(
                        catalog.exposed(Exposure.Socket.class).stream()
                                .map(socket -> socket.operation().service()),
                        catalog.events().stream().map(EmittedEvent::service))
                .map(AppService::beanName)
                .toList();
        if (sockets.stream().anyMatch(bean -> runs(bean, unit))) {
            // A guard in a module that has a socket of its own is taken to be for that one.
            beansOf(RoomGuard.class)
                    .filter(guard ->
                            sockets.stream().noneMatch(bean -> moduleOf(bean).equals(moduleOf(guard))))
                    .forEach(guard -> require(guard, "room guard", unit, problems));
        }
    }

    private boolean needsCaller(Operation operation) {
        return auth.isRequiredBy(operation) || operation.signature().takesCaller(false);
    }

    /** Credentials travel to another module only once this unit has recognised them. */
    private boolean passesCallerOn(Operation operation, Catalog catalog) {
        String module = moduleOf(operation.service().beanName());
        return placement.links().stream()
                .filter(link -> moduleOf(link.from().name()).equals(module))
                .anyMatch(link -> catalog.clientOperations().stream()
                        .anyMatch(called ->
                                called.service().beanName().equals(link.to().name()) && needsCaller(called)));
    }

    private void require(String bean, String role, Unit unit, WiringProblems problems) {
        if (!runs(bean, unit)) {
            problems.add(
                    "The bean '" + bean + "'",
                    "The unit %s needs this %s, but its module '%s' does not run there."
                            .formatted(unit.name(), role, moduleOf(bean)),
                    "Move it to a module that no unit claims. Such a module runs in every unit, and may call '"
                            + moduleOf(bean) + "' as any other does.");
        }
    }

    private void checkTopics(Catalog catalog, Unit unit, WiringProblems problems) {
        if (!placement.beans().definitions().containsBeanDefinition(RemoteSubscribers.MEMORY_TRANSPORT_BEAN)) {
            return;
        }
        for (Catalog.Exposed<Exposure.Subscriber> subscriber : catalog.exposed(Exposure.Subscriber.class)) {
            String receiver = subscriber.operation().service().beanName();
            catalog.topics().stream()
                    .filter(topic -> topic.name().equals(subscriber.exposure().topic()))
                    .flatMap(topic -> topic.publishers().stream())
                    .filter(publisher -> unit.owns() != null
                            && (runs(publisher, unit)
                                    ? !runs(receiver, unit)
                                    : runs(receiver, unit)
                                            && !placement
                                                    .owners(moduleOf(receiver))
                                                    .isEmpty()))
                    .forEach(publisher -> problems.add(
                            subscriber.operation().where(),
                            "It subscribes to %s, which the module '%s' publishes in another unit, but topics are kept in memory."
                                    .formatted(subscriber.exposure().topic(), moduleOf(publisher)),
                            "Put topics on RabbitMQ with nexus-spring-boot-starter-rabbit, or give '%s' and '%s' to one unit."
                                    .formatted(moduleOf(publisher), moduleOf(receiver))));
        }
    }

    private Stream<String> beansOf(Class<?> type) {
        return Stream.of(placement.beans().definitions().getBeanNamesForType(type, true, false));
    }

    private String moduleOf(String bean) {
        return placement.beans().moduleOf(bean);
    }

    private boolean runs(String bean, Unit unit) {
        return placement.runsIn(moduleOf(bean), unit);
    }
}
