package dev.nexus.crud;

import dev.nexus.core.catalog.AppService;
import dev.nexus.core.catalog.CatalogDraft;
import dev.nexus.core.catalog.CrudResource;
import dev.nexus.core.catalog.CrudResource.Action;
import dev.nexus.core.catalog.EmittedEvent;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.HandlerDefinition;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import dev.nexus.crud.internal.ResourceNames;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpMethod;
import org.springframework.util.StringUtils;

/** Puts one resource into the catalog, letting the application's own handlers stand in for its actions. */
final class ResourceDraft {

    private final CatalogDraft draft;
    private final CrudBean bean;
    private final EntityShape entity;
    private final ResourceNames names;
    private final AppService service;
    private final PathTemplate path;

    ResourceDraft(CatalogDraft draft, CrudBean bean, EntityShape entity) {
        this.draft = draft;
        this.bean = bean;
        this.entity = entity;
        this.names = ResourceNames.of(entity.written().name());
        String name = StringUtils.capitalize(bean.name());
        boolean taken = draft.services().stream().anyMatch(other -> other.name().equals(name));
        this.service = new AppService(
                taken ? name + "Resource" : name,
                bean.name(),
                bean.method().getReturnType(),
                draft.moduleOf(bean.method().getDeclaringClass()),
                Documentation.of(bean.method()));
        this.path = ownPath().under(service.module().restPrefix());
    }

    private PathTemplate ownPath() {
        try {
            PathTemplate given = PathTemplate.parse(
                    bean.settings().path().isBlank()
                            ? names.path()
                            : bean.settings().path());
            if (given.variables().isEmpty() && !given.segments().isEmpty()) {
                return given;
            }
            draft.problems()
                    .add(
                            bean.where(),
                            "The path '" + bean.settings().path() + "' is empty or has a variable.",
                            "Write a path such as /notes.");
        } catch (IllegalArgumentException e) {
            draft.problems().add(bean.where(), String.valueOf(e.getMessage()), "Write a path such as /notes.");
        }
        return PathTemplate.parse(names.path());
    }

    void add() {
        draft.add(service);
        CrudSignatures signatures = new CrudSignatures(entity, draft.types(), bean.where());
        Map<String, String> sortable = entity.sortable(draft.types());
        Map<Action, String> operations = new EnumMap<>(Action.class);
        for (Action action : Action.values()) {
            Operation replacement = draft.operations().stream()
                    .filter(operation -> replaces(operation, action))
                    .findFirst()
                    .orElse(null);
            Operation operation = replacement != null
                    ? adopt(replacement, action)
                    : draft.add(handler(action, sortable), signatures.of(action), documentation(action));
            operations.put(action, operation.id());
        }
        String name = name();
        WireType.Ref type = new WireType.Ref(entity.written().name(), Direction.OUTPUT);
        draft.add(new CrudResource(
                name,
                service,
                path.toString(),
                type,
                entity.id().name(),
                Collections.unmodifiableMap(operations),
                bean.settings().live()));
        if (bean.settings().live()) {
            WireType deletion = draft.types()
                    .derive(entity.written(), "Deletion", Direction.OUTPUT, () -> List.of(entity.id()), bean.where());
            Map.of("created", type, "updated", type, "deleted", deletion)
                    .forEach((event, payload) -> draft.add(new EmittedEvent(
                            service,
                            path.toString(),
                            name + "." + event,
                            new TypeUse(payload, false),
                            bean.annotated(Action.LIST),
                            bean.where())));
        }
    }

    private String name() {
        return path.segments().get(path.segments().size() - 1);
    }

    private List<Exposure> exposures(Action action) {
        PathTemplate item = PathTemplate.parse(path + "/{id}");
        Exposure rest = switch (action) {
            case LIST -> new Exposure.Rest(HttpMethod.GET, path, 0);
            case GET -> new Exposure.Rest(HttpMethod.GET, item, 0);
            case CREATE -> new Exposure.Rest(HttpMethod.POST, path, 0);
            case UPDATE -> new Exposure.Rest(HttpMethod.PATCH, item, 0);
            case DELETE -> new Exposure.Rest(HttpMethod.DELETE, item, 0);
        };
        Exposure field =
                new Exposure.GraphQl(action.writes() ? Exposure.Root.MUTATION : Exposure.Root.QUERY, names.of(action));
        Exposure message = new Exposure.Socket(
                path.toString(), name() + "." + action.name().toLowerCase(Locale.ROOT));
        return Stream.of(rest, field, message, Exposure.Grpc.of(service, names.of(action)))
                .filter(exposure -> switch (exposure.transport()) {
                    case GRAPHQL -> bean.settings().graphql();
                    case GRPC -> bean.settings().grpc();
                    case WEBSOCKET -> bean.settings().ws();
                    default -> bean.settings().rest();
                })
                .toList();
    }

    /** Two resources at one address are a clash, and neither replaces the other. */
    private boolean replaces(Operation operation, Action action) {
        return operation.handler().method().getDeclaringClass() != CrudActions.class
                && exposures(action).stream()
                        .anyMatch(exposure -> has(operation, exposure) || hasGrpcMethod(operation, exposure));
    }

    /** A handler is in a service of its own, so only the package and the method's name can be the same. */
    private static boolean hasGrpcMethod(Operation operation, Exposure wanted) {
        return wanted instanceof Exposure.Grpc method
                && operation.exposures().stream()
                        .anyMatch(exposure -> exposure instanceof Exposure.Grpc other
                                && other.protoPackage().equals(method.protoPackage())
                                && other.method().equals(method.method()));
    }

    private boolean has(Operation operation, Exposure wanted) {
        return operation.exposures().stream().anyMatch(exposure -> switch (wanted.kind()) {
            case REST -> exposure instanceof Exposure.Rest other && isSameRoute(other, (Exposure.Rest) wanted);
            case SOCKET -> exposure.equals(wanted);
            case SSE, GRAPHQL, COMPUTED, GRPC, SUBSCRIBER -> exposure.equals(wanted) && sharesSchema(operation);
        });
    }

    private static boolean isSameRoute(Exposure.Rest one, Exposure.Rest other) {
        return one.method().equals(other.method())
                && one.path().shape().equals(other.path().shape());
    }

    private boolean sharesSchema(Operation operation) {
        return Objects.equals(operation.module().graphqlPath(), service.module().graphqlPath());
    }

    /** Gives the application's handler the action's other addresses, and the resource's guards besides its own. */
    private Operation adopt(Operation replacement, Action action) {
        if (bean.settings().graphql() && !sharesSchema(replacement)) {
            draft.problems()
                    .add(
                            replacement.where(),
                            "It replaces %s of %s, but its module has another GraphQL schema."
                                    .formatted(names.of(action), bean.where()),
                            "Move it to the module '" + service.module().name() + "'.");
        }
        if (bean.settings().live() && replacement.result().hints().view() != null) {
            draft.problems()
                    .add(
                            replacement.where(),
                            "It replaces %s of %s and has a @JsonView, but the resource's live events carry the whole entity."
                                    .formatted(names.of(action), bean.where()),
                            "Hide the property with @JsonIgnore, or switch live off and send events of your own.");
        }
        HandlerDefinition own = replacement.handler();
        if (!own.inherited().isEmpty() && !own.inherited().contains(bean.method())) {
            draft.problems()
                    .add(
                            replacement.where(),
                            "It replaces %s of %s and an action of another resource, but can keep the guards of only one."
                                    .formatted(names.of(action), bean.where()),
                            "Write one handler for each resource.");
        }
        List<Exposure> exposures = Stream.concat(
                        own.exposures().stream(),
                        exposures(action).stream().filter(exposure -> !has(replacement, exposure)))
                .toList();
        draft.remove(replacement);
        return draft.add(new HandlerDefinition(
                own.service(),
                own.name(),
                own.method(),
                own.owner(),
                exposures,
                bean.annotated(action),
                own.annotated(),
                own.target(),
                own.where()));
    }

    private HandlerDefinition handler(Action action, Map<String, String> sortable) {
        Method method = Stream.of(CrudActions.class.getDeclaredMethods())
                .filter(candidate -> candidate.getName().equalsIgnoreCase(action.name()))
                .findFirst()
                .orElseThrow();
        CrudBean source = bean;
        EntityShape shape = entity;
        String mounted = path.toString();
        return new HandlerDefinition(
                service,
                names.of(action),
                method,
                ResolvableType.forClassWithGenerics(CrudActions.class, bean.entity(), bean.id()),
                exposures(action),
                List.of(),
                bean.annotated(action),
                beans -> CrudActions.of(beans, source, shape, mounted, sortable),
                bean.where() + " (" + names.of(action) + ")");
    }

    private Documentation documentation(Action action) {
        String description = switch (action) {
            case LIST -> "Lists one page of " + names.plural();
            case GET -> "Finds one " + names.singular();
            case CREATE -> "Creates one " + names.singular() + " and assigns its id";
            case UPDATE -> "Changes one " + names.singular() + ": what is left out is kept, and null clears";
            case DELETE -> "Deletes one " + names.singular();
        };
        return new Documentation(description, service.documentation().deprecation());
    }
}
