package dev.nexus.graphql.internal.engine;

import dev.nexus.core.binding.Wording;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.Pipelines;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.graphql.internal.GraphQlSchema;
import dev.nexus.graphql.internal.SchemaPlan;
import graphql.GraphQL;
import graphql.execution.instrumentation.ChainedInstrumentation;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.preparsed.PreparsedDocumentProvider;
import graphql.schema.idl.CombinedWiringFactory;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.TypeDefinitionRegistry;
import graphql.schema.idl.WiringFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.graphql.execution.RuntimeWiringConfigurer;
import org.springframework.util.unit.DataSize;
import tools.jackson.databind.json.JsonMapper;

/** Puts one schema's operations, limits and document cache into a schema that Spring for GraphQL builds. */
public final class SchemaInstaller {

    /** Spring wants at least one schema resource, and GraphQL at least one definition in it. */
    private static final String PLACEHOLDER = "NexusPlaceholder";

    private final GraphQlSchema schema;
    private final Settings settings;
    private volatile @Nullable JoinedSchema joined;

    public SchemaInstaller(GraphQlSchema schema, Settings settings) {
        this.schema = schema;
        this.settings = settings;
    }

    /** What all schemas of an application share. */
    public record Settings(
            Pipelines pipelines,
            Failures failures,
            Wording wording,
            JsonMapper mapper,
            QueryLimits limits,
            DataSize documentCacheSize) {}

    /** Installs the schema. The application's own customizers come first, so that what they add can be seen. */
    public void installIn(GraphQlSource.SchemaResourceBuilder source) {
        FieldErrors errors = new FieldErrors(settings.failures());
        source.schemaResources(
                        new ByteArrayResource(("scalar " + PLACEHOLDER).getBytes(StandardCharsets.UTF_8), "Nexus"))
                .exceptionResolvers(List.of(RequestScope::resolveIfAbandoned))
                .configureTypeDefinitions(this::join)
                .configureRuntimeWiring(new RuntimeWiringConfigurer() {
                    @Override
                    public void configure(RuntimeWiring.Builder wiring) {}

                    /** Spring calls this one after every configurer has had its first turn. */
                    @Override
                    public void configure(RuntimeWiring.Builder wiring, List<WiringFactory> factories) {
                        SchemaWiring own =
                                new SchemaWiring(joined().plan(), settings.pipelines(), settings.mapper(), errors);
                        own.addTo(wiring, joined().declaredRoots());
                        factories.add(
                                0,
                                own.scalars(
                                        wiring.build().getScalars(),
                                        new CombinedWiringFactory(List.copyOf(factories))));
                    }
                })
                .configureGraphQl(engine -> configure(engine, errors));
    }

    private void join(TypeDefinitionRegistry registry) {
        registry.remove(Objects.requireNonNull(registry.scalars().get(PLACEHOLDER)));
        boolean shared =
                !registry.types().isEmpty() || !registry.objectTypeExtensions().isEmpty();
        WiringProblems problems = new WiringProblems();
        SchemaPlan plan = schema.addTo(registry, problems);
        problems.throwIfAny();
        joined = new JoinedSchema(plan, GraphQlSchema.declaredRoots(registry), shared);
    }

    private void configure(GraphQL.Builder builder, FieldErrors errors) {
        GraphQL engine = builder.build();
        PreparsedDocumentProvider documents = engine.getPreparsedDocumentProvider();
        Class<?> byDefault = GraphQL.newGraphQL(engine.getGraphQLSchema())
                .build()
                .getPreparsedDocumentProvider()
                .getClass();
        if (byDefault.isInstance(documents)
                && settings.documentCacheSize().toBytes() > 0
                && !DocumentCache.wouldBypassChecksOf(engine)) {
            documents = new DocumentCache(settings.documentCacheSize());
        }
        RequestChecks checks = new RequestChecks(joined(), settings.limits(), errors, settings.wording());
        List<Instrumentation> chain = new ArrayList<>(List.of(checks));
        // A chain inside a chain would cost every field twice.
        chain.addAll(
                engine.getInstrumentation().getClass() == ChainedInstrumentation.class
                        ? ((ChainedInstrumentation) engine.getInstrumentation()).getInstrumentations()
                        : List.of(engine.getInstrumentation()));
        Instrumentation instrumentation = new ChainedInstrumentation(chain);
        builder.instrumentation(instrumentation).preparsedDocumentProvider(checks.reportingLimits(documents));
        if (documents instanceof DocumentCache) {
            builder.queryExecutionStrategy(ProjectingStrategy.replacing(engine, instrumentation));
        }
    }

    public GraphQlSchema schema() {
        return schema;
    }

    /** Tells whether a schema has been built with this installer. */
    public boolean isInstalled() {
        return joined != null;
    }

    /** Tells whether the built schema has definitions of the application's own. */
    public boolean isShared() {
        return joined().shared();
    }

    private JoinedSchema joined() {
        return Objects.requireNonNull(joined);
    }
}
