package dev.nexus.resource;

import dev.nexus.core.catalog.AppJob;
import dev.nexus.core.catalog.AppService;
import dev.nexus.core.catalog.AppTopic;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.crud.Store;
import dev.nexus.crud.StoreResolver;
import dev.nexus.resource.internal.Architecture;
import dev.nexus.resource.internal.Architecture.Kind;
import dev.nexus.resource.internal.Architecture.Node;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Draws the architecture from the catalog, the bean graph and the uses that were reported. */
final class ArchitectureReader implements Architecture {

    private final Catalog catalog;
    private final List<AppService> remote;
    private final KnownResources resources;
    private final ReportedUses reported;
    private final ConfigurableListableBeanFactory beans;

    ArchitectureReader(
            Catalog catalog,
            Catalog whole,
            KnownResources resources,
            ReportedUses reported,
            ConfigurableListableBeanFactory beans) {
        Set<String> own = catalog.services().stream().map(AppService::beanName).collect(Collectors.toSet());
        this.remote = whole.services().stream()
                .filter(service -> !own.contains(service.beanName()))
                .toList();
        this.catalog = catalog;
        this.resources = resources;
        this.reported = reported;
        this.beans = beans;
    }

    /** Returns a job's node. A start-up task has none. */
    static @Nullable Node nodeOf(AppJob job) {
        Kind kind = job.kind().<@Nullable Kind>match(cron -> Kind.CRON, worker -> Kind.WORKER, task -> null);
        return kind == null ? null : new Node(kind, job.name(), job.module().name());
    }

    @Override
    public Graph graph() {
        return new Drawing().draw();
    }

    /** One reading. None is kept, since lazy beans add to the bean graph as they are created. */
    private final class Drawing {

        private final BeanGraph graph = new BeanGraph(beans);
        private final List<Node> nodes = new ArrayList<>();
        private final SortedSet<Edge> edges =
                new TreeSet<>(Comparator.comparing(Edge::from).thenComparing(Edge::to));
        private final MultiValueMap<String, String> servicesByBean = new LinkedMultiValueMap<>();
        private final MultiValueMap<String, String> resourcesByBean = new LinkedMultiValueMap<>();
        private final MultiValueMap<String, String> topicsByBean = new LinkedMultiValueMap<>();
        private final Set<String> stores = catalog.resources().stream()
                .map(crud -> crud.service().beanName())
                .collect(Collectors.toSet());

        Graph draw() {
            catalog.services()
                    .forEach(service -> servicesByBean.add(service.beanName(), Kind.SERVICE.id(service.name())));
            for (AppService service : remote) {
                Node node =
                        new Node(Kind.SERVICE, service.name(), service.module().name());
                nodes.add(node);
                servicesByBean.add(service.beanName(), node.id());
            }
            resources.all().forEach(this::addResource);
            catalog.topics().forEach(this::addTopic);
            for (AppService service : catalog.services()) {
                addUser(new Node(Kind.SERVICE, service.name(), service.module().name()), service.beanName());
            }
            for (AppJob job : catalog.jobs()) {
                Node node = nodeOf(job);
                if (node != null) {
                    addUser(node, job.beanName());
                }
            }
            for (Catalog.Exposed<Exposure.Subscriber> subscriber : catalog.exposed(Exposure.Subscriber.class)) {
                edges.add(new Edge(
                        Kind.TOPIC.id(subscriber.exposure().topic()),
                        Kind.SERVICE.id(subscriber.operation().service().name()),
                        Relation.DELIVERS,
                        false));
            }
            edges.addAll(reported.edges());
            nodes.sort(Comparator.comparing(Node::kind).thenComparing(Node::name));
            return new Graph(List.copyOf(nodes), List.copyOf(edges));
        }

        private void addResource(BackingResource resource) {
            Node node = new Node(Kind.RESOURCE, resource.name(), null);
            nodes.add(node);
            resource.beans().forEach(bean -> resourcesByBean.add(bean, node.id()));
        }

        private void addTopic(AppTopic topic) {
            Node node = new Node(Kind.TOPIC, topic.name(), null);
            nodes.add(node);
            topic.publishers().forEach(bean -> topicsByBean.add(bean, node.id()));
            for (String transport : topic.carriers()) {
                link(node, resourcesByBean.get(transport), Relation.CARRIED_BY);
            }
        }

        /** Follows a bean's dependencies as far as the next resource or service. */
        private void addUser(Node user, String start) {
            nodes.add(user);
            Set<String> seen = new HashSet<>(Set.of(start));
            Deque<String> waiting = new ArrayDeque<>(seen);
            while (!waiting.isEmpty()) {
                String bean = waiting.remove();
                link(user, topicsByBean.get(bean), Relation.PUBLISHES);
                link(user, resourcesByBean.get(bean), Relation.USES);
                if (resourcesByBean.containsKey(bean)
                        && !bean.equals(start)
                        && !beans.isTypeMatch(bean, ResourceProvider.class)) {
                    continue;
                }
                for (String next : dependenciesOf(bean)) {
                    boolean called = servicesByBean.containsKey(next)
                            && !next.equals(start)
                            && !next.equals(graph.factoryOf(bean));
                    if (called) {
                        link(user, servicesByBean.get(next), Relation.CALLS);
                    }
                    // A store is a service, but whoever holds it reaches its database directly.
                    if ((!called || stores.contains(next)) && seen.add(next)) {
                        waiting.add(next);
                    }
                }
            }
        }

        /** The calls to a store's service go wherever a resolver of its type sends them. */
        private List<String> dependenciesOf(String bean) {
            Method factory = stores.contains(bean)
                            && beans.getMergedBeanDefinition(bean) instanceof RootBeanDefinition definition
                    ? definition.getResolvedFactoryMethod()
                    : null;
            ResolvableType store = factory == null
                    ? ResolvableType.NONE
                    : ResolvableType.forMethodReturnType(factory).as(Store.class);
            if (!store.hasGenerics()) {
                return graph.dependenciesOf(bean);
            }
            String[] resolvers = beans.getBeanNamesForType(
                    ResolvableType.forClassWithGenerics(StoreResolver.class, store.getGenerics()), true, false);
            return Stream.concat(
                            graph.dependenciesOf(bean).stream(),
                            Stream.of(resolvers).filter(resolver -> !stores.contains(resolver)))
                    .toList();
        }

        private void link(Node from, @Nullable List<String> targets, Relation relation) {
            if (targets != null) {
                targets.forEach(to -> edges.add(new Edge(from.id(), to, relation, false)));
            }
        }
    }
}
