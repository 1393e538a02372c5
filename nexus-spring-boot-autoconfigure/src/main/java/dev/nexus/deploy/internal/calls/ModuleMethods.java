package dev.nexus.deploy.internal.calls;

import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.binding.TextFormats;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.json.WireMapper;
import dev.nexus.core.pipeline.Pipelines;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.deploy.PeerCredentials;
import dev.nexus.deploy.internal.modules.Placement;
import dev.nexus.deploy.internal.modules.WholeCatalog;
import dev.nexus.deploy.internal.peers.Peer;
import dev.nexus.deploy.internal.peers.Peers;
import dev.nexus.graphql.internal.GraphQlPath;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.server.internal.NexusServerProperties;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.util.Assert;
import tools.jackson.databind.json.JsonMapper;

/** Prepares, once all singletons exist, how each handler that another module can reach is called. */
public final class ModuleMethods implements SmartInitializingSingleton, AutoCloseable {

    private static final Log logger = LogFactory.getLog(ModuleMethods.class);

    private final Placement placement;
    private final BeanFactory beans;
    private final Environment environment;
    private final Map<Key, ModuleMethod> methods = new HashMap<>();
    private final ExecutorService threads;
    private volatile boolean ready;

    public ModuleMethods(Placement placement, BeanFactory beans, Environment environment) {
        this.placement = placement;
        this.beans = beans;
        this.environment = environment;
        CustomizableThreadFactory names = new CustomizableThreadFactory("nexus-module-call-");
        names.setDaemon(true);
        // Each of these has a caller's thread waiting for it, which bounds their number. On the workers, callers could
        // fill the pool and wait for ever.
        this.threads = Executors.newCachedThreadPool(names);
    }

    @Override
    public void afterSingletonsInstantiated() {
        Set<String> called = placement.links().stream()
                .filter(link -> beans.containsBean(link.from().name()))
                .map(link -> link.to().name())
                .collect(Collectors.toSet());
        if (!called.isEmpty()) {
            prepare(called);
        }
        ready = true;
    }

    private void prepare(Set<String> called) {
        Catalog catalog = beans.getBean(WholeCatalog.class).around(beans.getBean(Catalog.class));
        JsonMapper mapper = beans.getBean(WireMapper.class).forCallers();
        CallJson json = new CallJson(
                mapper,
                beans.getBean(JsonInput.class),
                beans.getBean(NexusServerProperties.class).maxBodySize());
        CallParties parties =
                new CallParties(beans.getBeanProvider(PeerCredentials.class).getIfAvailable());
        WireForms forms = new WireForms(catalog, json, GraphQlPath.of(environment));
        WiringProblems problems = new WiringProblems();
        Set<String> tokenless = new TreeSet<>();
        for (Operation operation : catalog.clientOperations()) {
            Link link = called.contains(operation.service().beanName())
                    ? linkTo(operation, json, tokenless, problems)
                    : null;
            if (link != null) {
                methods.put(
                        new Key(
                                operation.service().beanName(),
                                operation.handler().method()),
                        new ModuleMethod(
                                operation,
                                new CallArguments(
                                        operation,
                                        json,
                                        beans.getBean(TextFormats.class).service()),
                                forms,
                                json,
                                parties,
                                TypedErrors.around(link, operation, mapper)));
            }
        }
        problems.throwIfAny();
        tokenless.forEach(
                unit -> logger.warn(
                        unit + " has no peers." + unit
                                + ".auth.token, so it will refuse calls that have no caller, and see this unit's address as the client's"));
    }

    private @Nullable Link linkTo(Operation operation, CallJson json, Set<String> tokenless, WiringProblems problems) {
        String module = placement.beans().moduleOf(operation.service().beanName());
        if (placement.isLocal(module)) {
            return new LocalLink(
                    beans.getBean(Pipelines.class).of(operation),
                    beans.getBean(HttpOrigins.class).authenticator(),
                    json,
                    threads);
        }
        Peer peer =
                beans.getBean(Peers.class).named(placement.owners(module).get(0).name(), problems);
        if (peer != null && peer.settings().token() == null) {
            tokenless.add(peer.settings().name());
        }
        return peer == null ? null : new RemoteLink(peer);
    }

    ModuleMethod of(DefinedBean service, Method method) {
        Assert.state(
                ready,
                () -> service.where(method)
                        + " is in another module, which cannot be called while beans are being created. Call it from an @AsStartupTask.");
        ModuleMethod found = methods.get(new Key(service.name(), method));
        if (found == null) {
            found = methods.get(new Key(service.name(), AopUtils.getMostSpecificMethod(method, service.beanClass())));
        }
        if (found == null) {
            throw ModuleMethod.cannotCross(
                    service.where(method), "it is not a handler", "Give it @AsRest, @AsQuery or @AsMutation.");
        }
        return found;
    }

    @Override
    public void close() {
        threads.shutdown();
    }

    private record Key(String bean, Method method) {}
}
