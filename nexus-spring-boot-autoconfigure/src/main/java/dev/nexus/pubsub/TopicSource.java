package dev.nexus.pubsub;

import dev.nexus.Call;
import dev.nexus.core.catalog.AppTopic;
import dev.nexus.core.catalog.CatalogDraft;
import dev.nexus.core.catalog.CatalogSource;
import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.HandlerDefinition;
import dev.nexus.core.catalog.Injections;
import dev.nexus.core.catalog.Signature;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Accessor;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.TypeDescriber;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.PropertyResolver;
import tools.jackson.databind.JavaType;

/** Adds topics, and an operation for each subscriber, to the catalog. */
final class TopicSource implements CatalogSource {

    /** The name of a subscriber's one argument. */
    static final String EVENT = "event";

    private final PropertyResolver placeholders;

    TopicSource(PropertyResolver placeholders) {
        this.placeholders = placeholders;
    }

    @Override
    public void addTo(CatalogDraft draft) {
        Map<String, Uses> topics = new HashMap<>();
        for (DefinedBean bean : DefinedBean.allThatInject(draft.beans())) {
            for (ResolvableType event : injectedEvents(bean, draft)) {
                String topic = TopicNames.of(event, bean.beanClass().getName(), draft.problems());
                if (topic != null) {
                    topics.computeIfAbsent(topic, name -> new Uses())
                            .of(event)
                            .publishers
                            .add(bean.name());
                }
            }
        }
        for (DefinedBean bean : DefinedBean.all(draft.beans())) {
            for (Method method : bean.methods()) {
                HandlerDefinition.annotationsOn(method, AsSubscriber.class).stream()
                        .findFirst()
                        .ifPresent(subscriber -> addSubscriber(bean, method, subscriber, draft, topics));
            }
        }
        if (!topics.isEmpty()) {
            List<String> carriers = List.of(draft.beans().getBeanNamesForType(TopicTransport.class, true, false));
            topics.forEach((name, uses) -> draft.add(uses.toTopic(name, carriers)));
        }
    }

    private static List<ResolvableType> injectedEvents(DefinedBean bean, CatalogDraft draft) {
        return Injections.of(bean, draft.beans()).stream()
                .filter(type -> type.toClass() == Topic.class)
                .map(type -> type.getGeneric(0))
                // A holder of any topic gets it from other code, not from the container.
                .filter(event -> event.resolve() != null && !(event.getType() instanceof WildcardType))
                .toList();
    }

    private void addSubscriber(
            DefinedBean bean, Method method, AsSubscriber subscriber, CatalogDraft draft, Map<String, Uses> topics) {
        String where = bean.where(method);
        List<ResolvableType> parameters = IntStream.range(0, method.getParameterCount())
                .mapToObj(i -> ResolvableType.forMethodParameter(new MethodParameter(method, i), bean.type()))
                .toList();
        List<ResolvableType> events =
                parameters.stream().filter(type -> !isSupplied(type)).toList();
        if (events.size() != 1) {
            draft.problems()
                    .add(
                            where,
                            "A subscriber takes one event, but this has " + events.size()
                                    + " parameters that could be it.",
                            "Take the event, and beside it only MessageInfo or Call.");
            return;
        }
        String topic = TopicNames.of(events.get(0), where, draft.problems());
        if (topic == null || !isCallable(method, where, draft)) {
            return;
        }
        String name = subscriber.value().isBlank()
                ? method.getName()
                : subscriber.value().strip();
        TopicNames.checkSubscription(name, where, draft.problems());
        try {
            DeliveryRules.of(subscriber, placeholders);
        } catch (IllegalArgumentException e) {
            draft.problems()
                    .add(
                            where,
                            String.valueOf(e.getMessage()),
                            "Correct its @AsSubscriber. Durations are written like \"100ms\" or \"30s\".");
        }
        topics.computeIfAbsent(topic, key -> new Uses()).of(events.get(0));
        HandlerDefinition handler = new HandlerDefinition(
                draft.serviceOf(bean),
                method.getName(),
                method,
                bean.type(),
                List.of(new Exposure.Subscriber(topic, name)),
                List.of(),
                List.of(bean.beanClass(), method),
                beans -> beans.getBean(bean.name()),
                where);
        draft.add(
                handler,
                signature(parameters, draft.types().javaType(events.get(0)), draft.types(), where),
                Documentation.of(method));
    }

    private static boolean isSupplied(ResolvableType type) {
        return type.toClass() == MessageInfo.class || type.toClass() == Call.class;
    }

    private static boolean isCallable(Method method, String where, CatalogDraft draft) {
        if (Modifier.isStatic(method.getModifiers()) || Modifier.isPrivate(method.getModifiers())) {
            draft.problems()
                    .add(
                            where,
                            "A subscriber cannot be static or private, since it is called through its bean.",
                            "Make it a public instance method.");
            return false;
        }
        if (draft.operations().stream()
                .anyMatch(operation ->
                        operation.handler().facesClients() && operation.where().equals(where))) {
            draft.problems()
                    .add(
                            where,
                            "A subscriber cannot be called by clients as well.",
                            "Give @AsSubscriber a method of its own that calls this one.");
            return false;
        }
        return true;
    }

    private static Signature signature(
            List<ResolvableType> parameters, JavaType event, TypeDescriber types, String where) {
        Property argument = new Property(
                EVENT,
                List.of(EVENT),
                List.of(),
                types.input(event, Declaration.NOT_NULL, where),
                Presence.ALWAYS,
                null,
                Documentation.NONE,
                Accessor.IDENTITY);
        return new Signature(
                List.of(argument),
                parameters.stream()
                        .<Slot>map(type -> isSupplied(type)
                                ? new Slot.Supplied(type.toClass(), false, false)
                                : new Slot.Named(argument, event))
                        .toList());
    }

    /** What has been found of one topic. */
    private static final class Uses {

        private final Set<Class<?>> types = new LinkedHashSet<>();
        private final Set<String> publishers = new LinkedHashSet<>();

        Uses of(ResolvableType event) {
            types.add(event.toClass());
            return this;
        }

        AppTopic toTopic(String name, List<String> carriers) {
            String description = types.stream()
                    .map(type -> Documentation.of(type).description())
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            return new AppTopic(name, description, List.copyOf(types), List.copyOf(publishers), carriers);
        }
    }
}
