package dev.nexus.crud;

import dev.nexus.Call;
import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.core.binding.MergePatch;
import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.server.internal.BasePath;
import dev.nexus.server.internal.NexusServerProperties;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.UriUtils;

/** The handlers of one resource. {@link CrudSignatures} says how their parameters are filled. */
final class CrudActions<T, ID> {

    private final StoreResolver<T, ID> stores;
    private final EntityModel<T> model;
    private final SortOrders orders;
    private final String name;
    private final String location;

    private CrudActions(
            StoreResolver<T, ID> stores, EntityModel<T> model, SortOrders orders, String name, String location) {
        this.stores = stores;
        this.model = model;
        this.orders = orders;
        this.name = name;
        this.location = location;
    }

    @SuppressWarnings("unchecked")
    static CrudActions<Object, Object> of(
            BeanFactory beans, CrudBean bean, EntityShape entity, String path, Map<String, String> sortable) {
        StoreResolver<Object, Object> stores;
        if (bean.resolverBean() != null) {
            stores = beans.getBean(bean.resolverBean(), StoreResolver.class);
        } else {
            Store<Object, Object> store = beans.getBean(bean.name(), Store.class);
            stores = call -> store;
        }
        String base = BasePath.of(beans.getBean(Environment.class))
                + beans.getBean(NexusServerProperties.class).routePrefix();
        String location =
                UriUtils.encodePath(PathTemplate.parse(path).under(base).toString(), StandardCharsets.UTF_8) + "/";
        return new CrudActions<>(
                stores,
                (EntityModel<Object>) entity.model(),
                new SortOrders(sortable, entity.model().idField().getName()),
                entity.written().name(),
                location);
    }

    ListPage<T> list(@Nullable Integer limit, @Nullable Integer offset, @Nullable String sort, Call call) {
        Store<T, ID> store = stores.resolveForReading(call);
        return store.list(ListOptions.clamped(limit, offset, orders.parse(sort, store::canSortBy)));
    }

    Optional<T> get(ID id, Call call) {
        return stores.resolveForReading(call).find(id);
    }

    T create(T entity, Call call) {
        T created = stores.resolve(call).create(entity);
        if (call.transport() == Transport.REST) {
            call.responseHeaders()
                    .set(
                            HttpHeaders.LOCATION,
                            location + UriUtils.encode(String.valueOf(model.idOf(created)), StandardCharsets.UTF_8));
        }
        return created;
    }

    T update(ID id, @Nullable Object version, MergePatch<T> patch, Call call) {
        return stores.resolve(call)
                .update(id, current -> {
                    if (version != null && !version.equals(model.versionOf(current))) {
                        throw NexusException.conflict("This " + name + " has changed since that version was read");
                    }
                    return patch.applyTo(current);
                })
                .orElseThrow(this::unknown);
    }

    void delete(ID id, Call call) {
        if (!stores.resolve(call).delete(id)) {
            throw unknown();
        }
    }

    private NexusException unknown() {
        return NexusException.notFound("There is no " + name + " with this id");
    }
}
