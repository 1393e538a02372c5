package dev.nexus.graphql;

import static dev.nexus.graphql.GraphQlClient.body;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsMutation;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.host.webflux.NexusWebFluxAutoConfiguration;
import dev.nexus.host.webflux.graphql.NexusWebFluxGraphQlAutoConfiguration;
import dev.nexus.host.webflux.socket.NexusWebFluxSocketAutoConfiguration;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import graphql.ExecutionResult;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.InstrumentationContext;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.execution.instrumentation.parameters.InstrumentationExecuteOperationParameters;
import graphql.execution.instrumentation.parameters.InstrumentationValidationParameters;
import graphql.introspection.IntrospectionQuery;
import graphql.language.Document;
import graphql.validation.ValidationError;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.graphql.autoconfigure.GraphQlAutoConfiguration;
import org.springframework.boot.graphql.autoconfigure.GraphQlSourceBuilderCustomizer;
import org.springframework.boot.graphql.autoconfigure.reactive.GraphQlWebFluxAutoConfiguration;
import org.springframework.boot.http.codec.autoconfigure.CodecsAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration;
import org.springframework.boot.webflux.autoconfigure.WebFluxAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.graphql.data.method.annotation.MutationMapping;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.graphql.server.WebGraphQlHandler;
import org.springframework.graphql.server.webflux.GraphQlHttpHandler;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.reactive.server.WebTestClient;

class NexusGraphQlAutoConfigurationTests {

    private final ReactiveWebApplicationContextRunner withoutBoots = new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    ValidationAutoConfiguration.class,
                    CodecsAutoConfiguration.class,
                    WebFluxAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusServerAutoConfiguration.class,
                    NexusWebFluxAutoConfiguration.class,
                    NexusGraphQlAutoConfiguration.class,
                    NexusWebFluxGraphQlAutoConfiguration.class,
                    NexusWebFluxSocketAutoConfiguration.class));
    private final ReactiveWebApplicationContextRunner runner = withoutBoots.withConfiguration(
            AutoConfigurations.of(GraphQlAutoConfiguration.class, GraphQlWebFluxAutoConfiguration.class));

    @Test
    void anApplicationWithoutGraphQlGetsNone() {
        runner.run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(GraphQlSource.class));
    }

    @Test
    void anApplicationWithoutTheLibraryStarts() {
        withoutBoots
                .withClassLoader(new FilteredClassLoader("org.springframework.boot.graphql", "graphql"))
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean("nexusGraphQlCheck"));
    }

    @Test
    void onlyMutationsAreServedAndOnlyUnderThePrefix() {
        runner.withBean(Counter.class)
                .withPropertyValues("nexus.server.route-prefix=/api")
                .run(context -> {
                    post(context, "/api/graphql", "mutation { count }")
                            .expectBody()
                            .json("{\"data\":{\"count\":1}}");
                    post(context, "/graphql", "mutation { count }")
                            .expectStatus()
                            .isNotFound();
                });
    }

    @Test
    void modulesAloneLeaveTheUsualPathUnserved() {
        runner.withBean(JoinedSchemaTests.Staff.class).run(context -> {
            post(context, "/staff/graphql", "{ __typename }").expectStatus().isOk();
            post(context, "/graphql", "{ __typename }").expectStatus().isNotFound();
        });
    }

    @Test
    void fieldsAreBatchedWithoutObservations() {
        runner.withBean(Zoo.class).run(context -> {
            post(context, "/graphql", "{ animals { enclosure } }")
                    .expectBody()
                    .jsonPath("data.animals[0].enclosure")
                    .isEqualTo("E1");
            assertThat(context.getBean(Zoo.class).batches).containsExactly("E[1, 2, 3]");
        });
    }

    @Test
    void aLimitThatIsSetCountsTheApplicationsOwnFields() {
        withSchema("type Query { self: Query }")
                .withPropertyValues("nexus.graphql.max-depth=2")
                .run(context -> {
                    post(context, "/graphql", "{ self { self { __typename } } }")
                            .expectBody()
                            .jsonPath("errors[0].extensions.code")
                            .isEqualTo("TOO_LARGE");
                    post(context, "/graphql", IntrospectionQuery.INTROSPECTION_QUERY)
                            .expectBody()
                            .jsonPath("errors")
                            .doesNotExist();
                });
    }

    @ParameterizedTest
    @CsvSource({"512KB, true", "0, false"})
    void aRepeatedDocumentIsParsedOnce(String size, boolean cached) {
        Set<Document> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Instrumentation watcher = new SimplePerformantInstrumentation() {
            @Override
            public InstrumentationContext<ExecutionResult> beginExecuteOperation(
                    InstrumentationExecuteOperationParameters parameters, InstrumentationState state) {
                seen.add(parameters.getExecutionContext().getDocument());
                return null;
            }
        };
        countTwice(runner.withBean(Instrumentation.class, () -> watcher)
                .withPropertyValues("nexus.graphql.document-cache-size=" + size));

        assertThat(seen).hasSize(cached ? 1 : 2);
    }

    @Test
    void theApplicationsOwnValidationSeesEveryRequest() {
        AtomicInteger validations = new AtomicInteger();
        countTwice(runner.withBean(Instrumentation.class, () -> new SimplePerformantInstrumentation() {
            @Override
            public InstrumentationContext<List<ValidationError>> beginValidation(
                    InstrumentationValidationParameters parameters, InstrumentationState state) {
                validations.incrementAndGet();
                return null;
            }
        }));

        assertThat(validations).hasValue(2);
    }

    private static void countTwice(ReactiveWebApplicationContextRunner runner) {
        runner.withBean(Counter.class).run(context -> {
            post(context, "/graphql", "mutation { count }")
                    .expectBody()
                    .jsonPath("data.count")
                    .isEqualTo(1);
            post(context, "/graphql", "mutation { count }")
                    .expectBody()
                    .jsonPath("data.count")
                    .isEqualTo(2);
        });
    }

    @Test
    void theApplicationsOwnHttpHandlerStaysInCharge() {
        runner.withUserConfiguration(Counter.class, OwnHandler.class).run(context -> {
            post(context, "/graphql", "mutation { count }")
                    .expectBody()
                    .jsonPath("data.count")
                    .isEqualTo(1);
            WebTestClient.bindToApplicationContext(context)
                    .build()
                    .post()
                    .uri("/graphql")
                    .contentType(MediaType.APPLICATION_JSON)
                    .bodyValue("{}")
                    .exchange()
                    .expectStatus()
                    .isBadRequest()
                    .expectBody()
                    .isEmpty();
        });
    }

    @Test
    void clashesWithTheApplicationsSchemaAreReportedTogether() {
        withSchema("type Query { adopt: Int } type Mascot { id: ID } type DateTime { id: ID }")
                .withBean(JoinedSchemaTests.Desk.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .isInstanceOf(WiringException.class)
                        .hasMessageContainingAll(
                                "already has the field Query.adopt",
                                "'Mascot'",
                                "@WireName",
                                "needs that name for a scalar"));
    }

    @Test
    void aControllerOnAHandlersFieldIsReported() {
        runner.withBean(Counter.class)
                .withBean(Rival.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll("Counter.count()", "serve Mutation.count"));
    }

    @Test
    void aSourceThatHandlersCannotJoinIsReported() {
        runner.withBean(Counter.class)
                .withBean(
                        GraphQlSource.class,
                        () -> GraphQlSource.schemaResourceBuilder()
                                .schemaResources(sdl("type Query { a: Int }"))
                                .build())
                .run(context -> assertThat(context).getFailure().hasMessageContaining("builds its own GraphQlSource"));
    }

    @Test
    void handlersWithBootsGraphQlSwitchedOffAreReported() {
        withoutBoots
                .withBean(Counter.class)
                .run(context -> assertThat(context).getFailure().hasMessageContaining("Stop excluding"));
    }

    private ReactiveWebApplicationContextRunner withSchema(String text) {
        return runner.withBean(GraphQlSourceBuilderCustomizer.class, () -> source -> source.schemaResources(sdl(text)));
    }

    private static Resource sdl(String text) {
        return new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8));
    }

    private static WebTestClient.ResponseSpec post(ApplicationContext context, String path, String query) {
        return WebTestClient.bindToApplicationContext(context)
                .configureClient()
                .responseTimeout(Duration.ofSeconds(30))
                .build()
                .post()
                .uri(path)
                .contentType(MediaType.APPLICATION_JSON)
                .bodyValue(body(query, "{}"))
                .exchange();
    }

    static class Counter {

        private final AtomicInteger count = new AtomicInteger();

        @AsMutation
        int count() {
            return count.incrementAndGet();
        }
    }

    @Controller
    static class Rival {

        @MutationMapping
        int count() {
            return 0;
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class OwnHandler {

        @Bean
        GraphQlHttpHandler ownHandler(WebGraphQlHandler handler) {
            return GraphQlHttpHandler.builder(handler).build();
        }
    }
}
