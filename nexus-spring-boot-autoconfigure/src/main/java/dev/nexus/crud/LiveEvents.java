package dev.nexus.crud;

import dev.nexus.Identity;
import dev.nexus.auth.internal.Access;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CrudResource;
import dev.nexus.core.json.WireMapper;
import dev.nexus.core.pipeline.Relay;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.ws.WsHub;
import dev.nexus.ws.WsSession;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.RawValue;

/** Sends one resource's changes to the connections that could both list and get it. */
final class LiveEvents {

    private static final Log logger = LogFactory.getLog(LiveEvents.class);

    private final CrudResource resource;
    private final WsHub.Emitter socket;
    private final Predicate<WsSession> readers;
    private final boolean idIsText;
    private final JsonMapper mapper;
    private final @Nullable Relay relay;

    private LiveEvents(
            CrudResource resource,
            WsHub.Emitter socket,
            Predicate<WsSession> readers,
            boolean idIsText,
            BeanFactory beans) {
        this.mapper = beans.getBean(WireMapper.class).mapper();
        this.relay = beans.getBeanProvider(Relay.class).getIfAvailable();
        this.resource = resource;
        this.socket = socket;
        this.readers = readers;
        this.idIsText = idIsText;
    }

    static LiveEvents of(BeanFactory beans, String storeBean) {
        Catalog catalog = beans.getBean(Catalog.class);
        CrudResource resource = catalog.resources().stream()
                .filter(candidate -> candidate.service().beanName().equals(storeBean))
                .findFirst()
                .orElseThrow();
        Access access = beans.getBean(Access.class);
        List<Predicate<@Nullable Identity>> reads = Stream.of(CrudResource.Action.LIST, CrudResource.Action.GET)
                .map(action -> access.callersOf(catalog.operation(
                        Objects.requireNonNull(resource.operations().get(action)))))
                .toList();
        Property id =
                ((NamedType.ObjectType) catalog.types().resolve(resource.entity())).property(resource.idProperty());
        LiveEvents events = new LiveEvents(
                resource,
                beans.getBean(WsHub.class).on(resource.path()),
                session -> reads.stream()
                        .allMatch(read -> read.test(session.identity().orElse(null))),
                id != null && id.use().type() == Scalar.STRING,
                beans);
        events.listen();
        return events;
    }

    /** Each replica asks its own connections' identities, so the event travels and the test does not. */
    private void listen() {
        if (relay != null) {
            for (String event : List.of("created", "updated", "deleted")) {
                relay.listen(
                        subject(event), json -> emit(event, new RawValue(new String(json, StandardCharsets.UTF_8))));
            }
        }
    }

    private String subject(String event) {
        return "crud " + resource.path() + " " + event;
    }

    private void emit(String event, Object data) {
        socket.emitWhere(readers, resource.name() + "." + event, data);
    }

    void created(Object entity) {
        announce("created", entity);
    }

    void updated(Object entity) {
        announce("updated", entity);
    }

    void deleted(Object id) {
        announce("deleted", Map.of(resource.idProperty(), idIsText ? id.toString() : id));
    }

    private void announce(String event, Object data) {
        String type = resource.name() + "." + event;
        Runnable send = () -> {
            try {
                emit(event, data);
                if (relay != null) {
                    relay.publish(subject(event), mapper.writeValueAsBytes(data));
                }
            } catch (RuntimeException e) {
                // The change is stored, so its caller must not be told that it failed.
                logger.error("Could not send " + type, e);
            }
        };
        AfterCommit.run(send);
    }
}
