package dev.nexus.graphql.internal.engine;

import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.pipeline.Pipelines;
import dev.nexus.core.types.Accessor;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.graphql.internal.GraphQlNames;
import dev.nexus.graphql.internal.SchemaField;
import dev.nexus.graphql.internal.SchemaPlan;
import graphql.schema.DataFetcher;
import graphql.schema.GraphQLScalarType;
import graphql.schema.TypeResolver;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.ScalarWiringEnvironment;
import graphql.schema.idl.WiringFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import tools.jackson.databind.json.JsonMapper;

/** Gives each field, enum, scalar and sealed type of a plan its behaviour. */
final class SchemaWiring {

    private final SchemaPlan plan;
    private final Pipelines pipelines;
    private final ArgumentTrees trees;
    private final FieldErrors errors;

    SchemaWiring(SchemaPlan plan, Pipelines pipelines, JsonMapper mapper, FieldErrors errors) {
        this.plan = plan;
        this.pipelines = pipelines;
        this.trees = new ArgumentTrees(plan, mapper);
        this.errors = errors;
    }

    /** Adds to what the application has wired, which must be all there. */
    void addTo(RuntimeWiring.Builder wiring, Map<String, String> declaredRoots) {
        RuntimeWiring applications = wiring.build();
        WiringProblems problems = new WiringProblems();
        plan.fields().forEach((type, fields) -> {
            // Spring moves controllers from a root's usual name to its declared one, over whatever is there.
            String owner =
                    applications.getDataFetchers().containsKey(type) ? type : declaredRoots.getOrDefault(type, type);
            if (!(plan.named().get(type) instanceof NamedType.UnionType)) {
                fields.forEach((name, field) -> {
                    if (applications
                            .getDataFetchers()
                            .getOrDefault(owner, Map.of())
                            .containsKey(name)) {
                        problems.add(
                                field.operation() != null
                                        ? field.operation().where()
                                        : "The application's GraphQL controllers",
                                "Both Nexus and a controller or data fetcher of the application serve %s.%s."
                                        .formatted(type, name),
                                "Remove or rename one of the two.");
                    } else {
                        wiring.type(owner, builder -> builder.dataFetcher(name, fetcher(type, field)));
                    }
                });
            }
        });
        problems.throwIfAny();
        plan.named()
                .forEach((name, type) -> type.visit(
                        object -> {},
                        enumeration -> wiring.type(name, builder -> builder.enumValues(wireValues(enumeration)::get)),
                        union -> {
                            if (!plan.inputs().contains(name)) {
                                wiring.type(name, builder -> builder.typeResolver(resolver(union)));
                            }
                        }));
    }

    private DataFetcher<?> fetcher(String type, SchemaField field) {
        Accessor view = field.view().then(WireScalar.marking(field.use().type()));
        if (field.operation() == null) {
            return new PropertyFetcher(view, errors);
        }
        FieldCall call = new FieldCall(pipelines.of(field.operation()), view, trees, errors);
        if (type.equals(GraphQlNames.root(Exposure.Root.SUBSCRIPTION))) {
            return new ArgumentGuard(new StreamFetcher(call));
        }
        return new ArgumentGuard(field.isBatched() ? new BatchFetcher(call) : new CallFetcher(call));
    }

    private static Map<String, String> wireValues(NamedType.EnumType enumeration) {
        return enumeration.constants().stream()
                .map(NamedType.Constant::wireValue)
                .collect(Collectors.toMap(GraphQlNames::enumValue, Function.identity()));
    }

    private TypeResolver resolver(NamedType.UnionType union) {
        Map<Class<?>, String> names = new HashMap<>();
        plan.types().variants(union).forEach(variant -> names.put(variant.javaClass(), variant.name()));
        return value -> {
            Object object = Objects.requireNonNull(value.getObject());
            for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
                String name = names.get(type);
                if (name != null) {
                    return value.getSchema().getObjectType(name);
                }
            }
            return null;
        };
    }

    /** Provides scalars by a factory, since registering one that the application has registered would throw. */
    WiringFactory scalars(Map<String, GraphQLScalarType> registered, WiringFactory applications) {
        Set<String> names = plan.scalars().stream().map(GraphQlNames::scalar).collect(Collectors.toSet());
        return new WiringFactory() {
            @Override
            public boolean providesScalar(ScalarWiringEnvironment scalar) {
                return names.contains(scalar.getScalarTypeDefinition().getName());
            }

            @Override
            public GraphQLScalarType getScalar(ScalarWiringEnvironment scalar) {
                String name = scalar.getScalarTypeDefinition().getName();
                GraphQLScalarType own =
                        applications.providesScalar(scalar) ? applications.getScalar(scalar) : registered.get(name);
                return own != null
                        ? own.transform(builder -> builder.coercing(new WireScalar(own.getCoercing())))
                        : GraphQLScalarType.newScalar()
                                .name(name)
                                .coercing(new WireScalar(null))
                                .build();
            }
        };
    }
}
