package dev.nexus.crud;

import dev.nexus.core.catalog.CatalogDraft;
import dev.nexus.core.catalog.CatalogSource;
import dev.nexus.core.wiring.WiringProblems;

/** Adds the operations and events of each {@link AsCrud} bean to the catalog. */
final class CrudSource implements CatalogSource {

    @Override
    public void addTo(CatalogDraft draft) {
        for (CrudBean bean : CrudBean.all(draft.beans(), draft.problems())) {
            checkSettings(bean, draft.problems());
            EntityShape.of(bean, draft.types(), draft.problems())
                    .ifPresent(entity -> new ResourceDraft(draft, bean, entity).add());
        }
    }

    private static void checkSettings(CrudBean bean, WiringProblems problems) {
        if (!bean.settings().rest()
                && !bean.settings().graphql()
                && !bean.settings().grpc()
                && !bean.settings().ws()) {
            problems.add(
                    bean.where(),
                    "The resource is served on neither REST nor GraphQL nor gRPC nor a socket.",
                    "Set graphql, grpc or ws to true, or leave rest on.");
        }
        if (bean.settings().live() && bean.resolverBean() != null) {
            problems.add(
                    bean.where(),
                    "A live resource sends every change to every reader, which with the StoreResolver '"
                            + bean.resolverBean() + "' could leak between tenants.",
                    "Switch live off, and emit to each tenant's room through WsHub.");
        }
    }
}
