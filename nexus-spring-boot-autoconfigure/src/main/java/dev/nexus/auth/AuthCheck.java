package dev.nexus.auth;

import dev.nexus.auth.internal.SecurityBridge;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.catalog.EmittedEvent;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.wiring.WiringProblems;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.RolesAllowed;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;

/** Finds guards that could never hold or never be passed, and auth settings that cannot be understood. */
final class AuthCheck implements CatalogCheck {

    private final NexusAuthProperties properties;
    private final AccessRules rules;
    private final ConfigurableListableBeanFactory beans;

    AuthCheck(NexusAuthProperties properties, AccessRules rules, ConfigurableListableBeanFactory beans) {
        this.properties = properties;
        this.rules = rules;
        this.beans = beans;
    }

    @Override
    public void check(Catalog catalog, WiringProblems problems) {
        properties.extractors().stream()
                .filter(entry -> TokenPlace.parse(entry) == null)
                .forEach(entry -> problems.add(
                        "nexus.auth.extractors",
                        "'" + entry + "' is not an extractor.",
                        "Use bearer, cookie:<name> or apikey:<header>."));
        checkSource(catalog, problems);
        Map<AuthRoute.Flow, Operation> flows = new EnumMap<>(AuthRoute.Flow.class);
        for (Operation operation : catalog.clientOperations()) {
            checkGuards(operation, problems);
            checkEnforced(operation, problems);
            for (AuthRoute route : operation.handler().annotations(AuthRoute.class)) {
                Operation first = flows.putIfAbsent(route.value(), operation);
                if (first != null) {
                    problems.add(
                            operation.where(),
                            "It is the %s route, and so is %s.".formatted(route.value(), first.where()),
                            "Keep @AuthRoute on one of them.");
                }
            }
        }
        checkStrayGuards(catalog, problems);
        checkEventGuards(catalog, problems);
    }

    private void checkSource(Catalog catalog, WiringProblems problems) {
        if (beans.getBeanNamesForType(IdentityResolver.class, true, false).length > 0
                || beans.getBeanNamesForType(SecurityBridge.class, true, false).length > 0) {
            return;
        }
        List<String> guarded = Stream.concat(
                        catalog.clientOperations().stream()
                                .filter(operation -> rules.of(operation).required())
                                .map(Operation::where),
                        catalog.events().stream()
                                .filter(event -> rules.of(event.annotated()).required())
                                .map(EmittedEvent::where))
                .distinct()
                .toList();
        if (!guarded.isEmpty()) {
            problems.add(
                    guarded.get(0) + (guarded.size() > 1 ? " and " + (guarded.size() - 1) + " more" : ""),
                    "It needs a signed-in caller, but nothing can tell who is calling.",
                    "Declare an IdentityResolver bean, or add Spring Security.");
        }
    }

    private static void checkGuards(Operation operation, WiringProblems problems) {
        List<AnnotatedElement> places = operation.handler().annotated();
        boolean openItself = AccessRules.isOpened(places.get(places.size() - 1));
        if (places.stream().anyMatch(place -> AccessRules.isOpened(place) && AccessRules.isGuarded(place))) {
            problems.add(
                    operation.where(),
                    "It is declared both open and guarded.",
                    "Remove either @Anonymous (or the login's @AuthRoute) or the guard beside it.");
        }
        if (openItself && AccessRules.needsIdentity(operation)) {
            problems.add(
                    operation.where(),
                    "It is open to anonymous callers, but its Identity parameter needs one who is signed in.",
                    "Make the parameter @Nullable or an Optional.");
        }
        if (operation.handler().annotations(Requires.class).stream()
                .anyMatch(requires -> requires.value().length == 0
                        || Stream.of(requires.value()).anyMatch(String::isBlank))) {
            problems.add(
                    operation.where(),
                    "Its @Requires has a blank permission, or none.",
                    "Name a permission, or use @AuthRequired.");
        }
    }

    /** Jakarta's annotations are on every Boot class path, but only Spring Security acts on them. */
    private void checkEnforced(Operation operation, WiringProblems problems) {
        boolean annotated = Stream.of(RolesAllowed.class, DenyAll.class)
                .anyMatch(kind -> !operation.handler().annotations(kind).isEmpty());
        if (annotated
                && !ClassUtils.isPresent(
                        "org.springframework.security.core.Authentication", beans.getBeanClassLoader())) {
            problems.add(
                    operation.where(),
                    "Nothing would check its @RolesAllowed or @DenyAll.",
                    "Use @Requires, or add Spring Security.");
        }
    }

    private static Stream<AnnotatedElement> placesOfHandlers(Catalog catalog) {
        return catalog.clientOperations().stream()
                .map(Operation::handler)
                .flatMap(handler -> Stream.concat(handler.inherited().stream(), handler.annotated().stream()));
    }

    /**
     * A socket's handlers decide who listens there, so a guard that is only an event's may ask for no more than that.
     */
    private void checkEventGuards(Catalog catalog, WiringProblems problems) {
        Set<AnnotatedElement> ofHandlers = placesOfHandlers(catalog).collect(Collectors.toSet());
        for (EmittedEvent event : catalog.events()) {
            List<AnnotatedElement> own = event.annotated().stream()
                    .filter(place -> !ofHandlers.contains(place))
                    .toList();
            AccessRule socket = rules.ofSocket(catalog, event.path());
            if (own.stream().anyMatch(AccessRules::isGuarded)
                    && !socket.and(rules.of(own)).equals(socket)) {
                problems.add(
                        event.where(),
                        "The guard of its event '%s' would never be checked, since the handlers on %s decide who listens there."
                                .formatted(event.type(), event.path()),
                        "Move the event to a path with no handlers, or remove the guard and send it to a guarded room.");
            }
        }
    }

    /** A guard on anything but a handler would look as if it protected something. */
    private void checkStrayGuards(Catalog catalog, WiringProblems problems) {
        Set<AnnotatedElement> read = Stream.concat(
                        placesOfHandlers(catalog),
                        catalog.events().stream().flatMap(event -> event.annotated().stream()))
                .collect(Collectors.toSet());
        for (DefinedBean bean : DefinedBean.all(beans)) {
            Stream.<AnnotatedElement>concat(Stream.of(bean.beanClass()), bean.methods().stream())
                    // A @Bean method whose condition does not match defines no resource to guard.
                    .filter(place -> !read.contains(place)
                            && !(AnnotatedElementUtils.hasAnnotation(place, Bean.class)
                                    && MergedAnnotations.from(place).isPresent("dev.nexus.crud.AsCrud"))
                            && AccessRules.isGuarded(place))
                    .forEach(place -> problems.add(
                            bean.beanClass().getName() + (place instanceof Method method ? "." + method.getName() : ""),
                            "It has a guard but is no Nexus handler, so the guard would never be checked.",
                            "Expose it with @AsRest or the like, or protect it with Spring Security."));
        }
    }
}
