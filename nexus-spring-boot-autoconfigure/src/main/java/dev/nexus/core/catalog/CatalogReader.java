package dev.nexus.core.catalog;

import dev.nexus.Call;
import dev.nexus.Emits;
import dev.nexus.Identity;
import dev.nexus.NonBlocking;
import dev.nexus.Transport;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.TypeDescriber;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.json.JsonMapper;

/** Reads the catalog from bean definitions. It creates none of the beans that it reads. */
public final class CatalogReader {

    private final JsonMapper mapper;
    private final List<SpecialParameter> specials;
    private final List<CatalogCheck> checks;

    public CatalogReader(JsonMapper mapper, List<SpecialParameter> specials, List<CatalogCheck> checks) {
        this.mapper = mapper;
        this.specials = Stream.concat(
                        Stream.of(Call.class, Identity.class)
                                .map(type -> SpecialParameter.supplied(type, Transport.values())),
                        specials.stream())
                .toList();
        this.checks =
                Stream.concat(Stream.of(new ExposureCheck()), checks.stream()).toList();
    }

    /** Returns the catalog, or throws a {@link WiringException} with every problem that was found. */
    public Catalog read(ConfigurableListableBeanFactory beanFactory) {
        WiringProblems problems = new WiringProblems();
        TypeDescriber types = new TypeDescriber(mapper, problems);
        List<DefinedBean> beans = DefinedBean.all(beanFactory);
        Modules modules = new Modules(beans, problems);
        HandlerScanner scanner = new HandlerScanner(modules, problems);
        SignatureReader signatures = new SignatureReader(types, specials, problems);
        ResultReader results = new ResultReader(types, problems);
        MiddlewareReader middleware = new MiddlewareReader(beanFactory, problems);

        List<AppService> services = new ArrayList<>();
        List<Operation> operations = new ArrayList<>();
        List<EmittedEvent> events = new ArrayList<>();
        for (HandlerScanner.Scanned scanned : scanner.scan(beans)) {
            services.add(scanned.service());
            for (HandlerDefinition handler : scanned.handlers()) {
                Signature signature = signatures.read(handler);
                operations.add(
                        operation(handler, signature, results.read(handler, signature), middleware.read(handler)));
            }
            scanned.events()
                    .forEach((emits, place) -> events.add(event(scanned.service(), emits, place, types, problems)));
        }
        operations.sort(Comparator.comparing(Operation::id));
        events.sort(Comparator.comparing(EmittedEvent::path).thenComparing(EmittedEvent::type));

        Catalog catalog = new Catalog(
                modules.used(services),
                List.copyOf(services),
                List.copyOf(operations),
                List.copyOf(events),
                types.types());
        checks.forEach(check -> check.check(catalog, problems));
        problems.throwIfAny();
        return catalog;
    }

    private static Operation operation(
            HandlerDefinition handler, Signature signature, Result result, List<String> middleware) {
        boolean blocking = result.delivery() == Result.Delivery.DIRECT
                && handler.annotations(NonBlocking.class).isEmpty();
        List<Annotation> annotations = new ArrayList<>();
        Overrides.of(handler.method()).forEach(method -> annotations.addAll(List.of(method.getAnnotations())));
        annotations.addAll(handler.annotations(Deprecated.class));
        return new Operation(
                handler.service().name() + "." + handler.name(),
                handler,
                signature,
                result,
                blocking,
                middleware,
                Documentation.of(annotations));
    }

    private static EmittedEvent event(
            AppService service, Emits emits, AnnotatedElement place, TypeDescriber types, WiringProblems problems) {
        String where = place instanceof Method method
                ? HandlerScanner.where(service.type(), method)
                : service.type().getName();
        // A handler's own guards say who may cause the event, not who may hear it.
        List<AnnotatedElement> annotated = place instanceof Method method && !ExposureReader.isHandler(method)
                ? List.of(service.type(), method)
                : List.of(service.type());
        TypeUse payload = emits.payload() == void.class
                ? null
                : types.output(types.javaType(ResolvableType.forClass(emits.payload())), Declaration.NOT_NULL, where)
                        .use();
        return new EmittedEvent(
                service,
                ExposureReader.fixedPath(emits.path(), where, problems),
                emits.type().strip(),
                payload,
                annotated,
                where);
    }
}
