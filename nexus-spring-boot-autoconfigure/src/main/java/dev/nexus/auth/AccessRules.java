package dev.nexus.auth;

import dev.nexus.Identity;
import dev.nexus.auth.internal.Access;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.HandlerDefinition;
import dev.nexus.core.catalog.Operation;
import java.lang.reflect.AnnotatedElement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads guards from annotations and {@code nexus.auth.required}. */
final class AccessRules implements Access {

    private final boolean requiredByDefault;

    AccessRules(boolean requiredByDefault) {
        this.requiredByDefault = requiredByDefault;
    }

    static boolean needsIdentity(Operation operation) {
        return operation.signature().takesCaller(true);
    }

    static boolean isOpened(AnnotatedElement element) {
        return !HandlerDefinition.annotationsOn(element, Anonymous.class).isEmpty()
                || HandlerDefinition.annotationsOn(element, AuthRoute.class).stream()
                        .anyMatch(route -> route.value() == AuthRoute.Flow.LOGIN);
    }

    static boolean isGuarded(AnnotatedElement element) {
        return !HandlerDefinition.annotationsOn(element, AuthRequired.class).isEmpty()
                || !HandlerDefinition.annotationsOn(element, Requires.class).isEmpty();
    }

    AccessRule of(Operation operation) {
        HandlerDefinition handler = operation.handler();
        AccessRule inherited = of(
                handler.inherited(), requiredByDefault && !handler.inherited().isEmpty());
        AccessRule own =
                of(handler.annotated(), requiredByDefault && handler.inherited().isEmpty());
        return inherited.and(own).and(new AccessRule(needsIdentity(operation), List.of()));
    }

    @Override
    public Predicate<@Nullable Identity> callersOf(Operation operation) {
        AccessRule rule = of(operation);
        return identity -> identity == null ? !rule.required() : rule.permits(identity);
    }

    /** Adds up the guards of these places, outermost first. An open place lifts those outside it, but never its own. */
    AccessRule of(List<AnnotatedElement> places) {
        return of(places, requiredByDefault);
    }

    private static AccessRule of(List<AnnotatedElement> places, boolean closedAtFirst) {
        boolean required = closedAtFirst;
        Set<String> permissions = new LinkedHashSet<>();
        for (AnnotatedElement place : places) {
            if (isOpened(place)) {
                required = false;
                permissions.clear();
            }
            required |= isGuarded(place);
            HandlerDefinition.annotationsOn(place, Requires.class)
                    .forEach(requires -> permissions.addAll(List.of(requires.value())));
        }
        return new AccessRule(required, List.copyOf(permissions));
    }

    /**
     * Returns who may listen on a socket. If it has handlers, that is anyone who is signed in where each is guarded,
     * and else everyone. If it has none, a listener hears all of its events, and so must pass the guards of each.
     */
    AccessRule ofSocket(Catalog catalog, String path) {
        List<AccessRule> handlers = catalog.exposed(Exposure.Socket.class).stream()
                .filter(socket -> socket.exposure().path().equals(path))
                .map(socket -> of(socket.operation()))
                .toList();
        if (!handlers.isEmpty()) {
            return new AccessRule(handlers.stream().allMatch(AccessRule::required), List.of());
        }
        return catalog.events().stream()
                .filter(event -> event.path().equals(path))
                .map(event -> of(event.annotated()))
                .reduce(AccessRule::and)
                .orElse(new AccessRule(requiredByDefault, List.of()));
    }
}
