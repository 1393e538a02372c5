package dev.nexus.deploy.internal.modules;

import dev.nexus.core.catalog.AppTopic;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogReader;
import dev.nexus.core.catalog.CatalogSource;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.SpecialParameter;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.json.JsonMapper;

/** The catalog of the whole application, of which a unit's own is a part. */
public final class WholeCatalog {

    private final Placement placement;
    private final Supplier<Catalog> read;

    public WholeCatalog(
            Placement placement, JsonMapper mapper, List<SpecialParameter> specials, List<CatalogSource> sources) {
        this.placement = placement;
        this.read = SingletonSupplier.of(() -> new CatalogReader(mapper, specials, sources, List.of())
                .read(placement.beans().definitions()));
    }

    public Catalog around(Catalog own) {
        return placement.file().current().owns() == null ? own : read.get();
    }

    /** Returns the subscribers in other units to the topics that this one publishes. */
    public List<Catalog.Exposed<Exposure.Subscriber>> remoteSubscribers(Catalog own) {
        Set<String> published = own.topics().stream()
                .filter(topic -> !topic.publishers().isEmpty())
                .map(AppTopic::name)
                .collect(Collectors.toSet());
        return around(own).exposed(Exposure.Subscriber.class).stream()
                .filter(found -> published.contains(found.exposure().topic())
                        && !placement.isLocal(placement
                                .beans()
                                .moduleOf(found.operation().service().beanName())))
                .toList();
    }
}
