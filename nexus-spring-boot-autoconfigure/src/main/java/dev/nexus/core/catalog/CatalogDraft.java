package dev.nexus.core.catalog;

import dev.nexus.Describe;
import dev.nexus.NonBlocking;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.TypeDescriber;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.StringUtils;

/** A catalog while it is being read. */
public final class CatalogDraft {

    private final ConfigurableListableBeanFactory beans;
    private final TypeDescriber types;
    private final WiringProblems problems;
    private final Modules modules;
    private final SignatureReader signatures;
    private final ResultReader results;
    private final MiddlewareReader middleware;
    private final ErrorReader errors;
    private final List<AppService> services = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();
    private final List<EmittedEvent> events = new ArrayList<>();
    private final List<CrudResource> resources = new ArrayList<>();
    private final List<AppTopic> topics = new ArrayList<>();
    private final List<AppJob> jobs = new ArrayList<>();

    CatalogDraft(
            ConfigurableListableBeanFactory beans,
            TypeDescriber types,
            Modules modules,
            List<SpecialParameter> specials,
            WiringProblems problems) {
        this.beans = beans;
        this.types = types;
        this.problems = problems;
        this.modules = modules;
        this.signatures = new SignatureReader(types, specials, beans, problems);
        this.results = new ResultReader(types, problems);
        this.middleware = new MiddlewareReader(beans, problems);
        this.errors = new ErrorReader(types, problems);
    }

    public ConfigurableListableBeanFactory beans() {
        return beans;
    }

    public TypeDescriber types() {
        return types;
    }

    public WiringProblems problems() {
        return problems;
    }

    public AppModule moduleOf(Class<?> type) {
        return modules.of(type);
    }

    public List<AppService> services() {
        return List.copyOf(services);
    }

    public List<Operation> operations() {
        return List.copyOf(operations);
    }

    public void add(AppService service) {
        services.add(service);
    }

    /** Returns the service that a bean is, and adds one if the bean has had no handler so far. */
    public AppService serviceOf(DefinedBean bean) {
        for (AppService service : services) {
            if (service.beanName().equals(bean.name())) {
                return service;
            }
        }
        Class<?> type = bean.beanClass();
        String name = type.getSimpleName();
        boolean usable = !name.isEmpty()
                && services.stream().noneMatch(service -> service.name().equals(name));
        AppService service = new AppService(
                usable ? name : StringUtils.capitalize(bean.name()),
                bean.name(),
                type,
                modules.of(type),
                Documentation.of(type));
        services.add(service);
        return service;
    }

    public void add(AppTopic topic) {
        topics.add(topic);
    }

    public void add(AppJob job) {
        jobs.add(job);
    }

    public void add(EmittedEvent event) {
        events.add(event);
    }

    public void add(CrudResource resource) {
        resources.add(resource);
    }

    /** Adds a handler whose method says what it takes and what it is for. */
    public Operation add(HandlerDefinition handler) {
        List<Annotation> annotations = new ArrayList<>();
        Overrides.of(handler.method()).forEach(method -> annotations.addAll(List.of(method.getAnnotations())));
        List<Annotation> around = new ArrayList<>(handler.annotations(Describe.class));
        around.addAll(handler.annotations(Deprecated.class));
        return add(
                handler, signatures.read(handler), Documentation.of(annotations).within(Documentation.of(around)));
    }

    public Operation add(HandlerDefinition handler, Signature signature, Documentation documentation) {
        signature.arguments().forEach(argument -> types.show(argument.use().type(), handler.where()));
        Result result = results.read(handler, signature);
        boolean blocking = result.delivery() == Result.Delivery.DIRECT
                && handler.annotations(NonBlocking.class).isEmpty();
        Operation operation = new Operation(
                handler.service().name() + "." + handler.name(),
                handler,
                signature,
                result,
                blocking,
                middleware.read(handler),
                documentation,
                errors.read(handler));
        operations.add(operation);
        return operation;
    }

    public void remove(Operation operation) {
        operations.remove(operation);
    }

    Catalog build() {
        return new Catalog(
                modules.used(Stream.concat(
                        services.stream().map(AppService::module), jobs.stream().map(AppJob::module))),
                List.copyOf(services),
                operations.stream().sorted(Comparator.comparing(Operation::id)).toList(),
                events.stream()
                        .sorted(Comparator.comparing(EmittedEvent::path).thenComparing(EmittedEvent::type))
                        .toList(),
                List.copyOf(resources),
                topics.stream().sorted(Comparator.comparing(AppTopic::name)).toList(),
                jobs.stream()
                        .sorted(Comparator.comparingInt(
                                job -> job.kind() instanceof AppJob.StartupTask task ? task.order() : 0))
                        .toList(),
                types.types());
    }
}
