package dev.nexus.deploy.internal.manifest;

import dev.nexus.deploy.NeedsEnv;
import dev.nexus.deploy.NeedsService;
import dev.nexus.deploy.NeedsVolume;
import dev.nexus.deploy.internal.manifest.DeployManifest.Service;
import dev.nexus.deploy.internal.manifest.DeployManifest.Variable;
import dev.nexus.deploy.internal.manifest.DeployManifest.Volume;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables, backing services and volumes of one unit, each sorted and named once. */
final class UnitNeeds {

    private static final String RABBIT_TRANSPORT_BEAN = "nexusRabbitTransport";
    private static final String RABBIT = "rabbitmq";

    private final UnitView view;
    private final Declarations declarations;
    private final Map<String, Variable> variables = new TreeMap<>();
    private final Map<String, Service> services = new TreeMap<>();
    private final Map<String, Volume> volumes = new TreeMap<>();

    UnitNeeds(UnitView view) {
        this.view = view;
        this.declarations = new Declarations(view.placement().beans());
        Set<String> bound = new HashSet<>();
        own(NeedsEnv.class).forEach(need -> {
            bound.add(Declarations.serviceOf(need));
            add(new Variable(
                    need.value(),
                    text(need.description()),
                    need.required(),
                    need.secret(),
                    text(need.boundTo()),
                    List.of()));
        });
        view.placement()
                .file()
                .variables()
                .of(view.unit().name(), view.peers())
                .forEach(use ->
                        add(new Variable(use.name(), null, use.required(), use.isSecret(), null, List.of(use.key()))));
        declarations.of(NeedsService.class).stream()
                .filter(declared -> view.runs(declared.bean())
                        || bound.contains(declared.need().value()))
                .map(Declarations.Declared::need)
                .map(need -> new Service(
                        need.value(),
                        Declarations.kindOf(need),
                        text(need.version()),
                        text(need.description()),
                        need.required()))
                .forEach(service -> services.merge(service.name(), service, Service::and));
        own(NeedsVolume.class)
                .map(need -> new Volume(
                        view.settings().resolvePlaceholders(need.value()), text(need.description()), need.shared()))
                .forEach(volume -> volumes.merge(volume.path(), volume, Volume::and));
        addBroker();
    }

    /** Nexus itself is what needs the broker, so the application does not have to say so. */
    private void addBroker() {
        if (view.placement().beans().definitions().containsBeanDefinition(RABBIT_TRANSPORT_BEAN)
                && services.values().stream()
                        .noneMatch(service -> service.kind().equals(RABBIT))) {
            services.putIfAbsent(RABBIT, new Service(RABBIT, RABBIT, null, "Carries the topics", true));
            add(new Variable(
                    "SPRING_RABBITMQ_ADDRESSES", "The broker's AMQP URL", false, true, RABBIT + ".url", List.of()));
        }
    }

    private <A extends Annotation> Stream<A> own(Class<A> kind) {
        return declarations.of(kind).stream()
                .filter(declared -> view.runs(declared.bean()))
                .map(Declarations.Declared::need);
    }

    private void add(Variable variable) {
        variables.merge(variable.name(), variable, Variable::and);
    }

    private static @Nullable String text(String attribute) {
        return attribute.isBlank() ? null : attribute;
    }

    /** Tells whether the file leaves a key to a variable that has no default. */
    boolean leavesOpen(String key) {
        return view.placement().file().variables().of(view.unit().name(), List.of()).stream()
                .anyMatch(use -> use.required()
                        && use.key().equals("deployments." + view.unit().name() + "." + key));
    }

    List<Variable> variables() {
        return List.copyOf(variables.values());
    }

    List<Service> services() {
        return List.copyOf(services.values());
    }

    List<Volume> volumes() {
        return List.copyOf(volumes.values());
    }
}
