package dev.nexus.ratelimit;

import dev.nexus.NexusException;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Operation;
import dev.nexus.ratelimit.internal.BucketStore;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Holds a limiter for the application and one for every operation, so that any of them can be given a limit later. */
final class Limiters implements RateLimits {

    private static final Log logger = LogFactory.getLog(RateLimits.class);

    private final Map<String, Limiter> byName = new LinkedHashMap<>();

    Limiters(Catalog catalog, DeclaredLimits declared, BucketStore store) {
        byName.put(APPLICATION, new Limiter(APPLICATION, declared.ofApplication(), store));
        for (Operation operation : catalog.clientOperations()) {
            byName.put(operation.id(), new Limiter(operation.id(), declared.of(operation), store));
        }
    }

    Limiter named(String name) {
        Limiter limiter = byName.get(name);
        if (limiter == null) {
            throw NexusException.notFound("There is no operation '" + name + "'");
        }
        return limiter;
    }

    @Override
    public List<Entry> list() {
        return byName.values().stream()
                .flatMap(limiter -> limiter.entry().stream())
                .toList();
    }

    @Override
    public void override(String name, Limit limit) {
        named(name).override(limit);
        logger.info("The rate limit of " + name + " is overridden with " + limit);
    }

    @Override
    public void reset(String name) {
        named(name).reset();
        logger.info("The rate limit of " + name + " is reset");
    }
}
