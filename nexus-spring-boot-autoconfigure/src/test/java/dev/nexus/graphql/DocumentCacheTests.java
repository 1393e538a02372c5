package dev.nexus.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsQuery;
import dev.nexus.support.RunningApp;
import graphql.ParseAndValidate;
import graphql.introspection.GoodFaithIntrospection;
import graphql.introspection.Introspection;
import graphql.parser.ParserOptions;
import graphql.validation.OperationValidationRule;
import graphql.validation.QueryComplexityLimits;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.graphql.server.WebGraphQlInterceptor;
import tools.jackson.databind.JsonNode;

/** What one caller was allowed to send says nothing of what another may. */
class DocumentCacheTests {

    private static final Map<String, Map<Object, Object>> RULES = Map.of(
            "usual", Map.of(),
            "shallow",
                    Map.of(
                            QueryComplexityLimits.KEY,
                            QueryComplexityLimits.newLimits().maxDepth(1).build()),
            "narrow",
                    Map.of(
                            QueryComplexityLimits.KEY,
                            QueryComplexityLimits.newLimits().maxFieldsCount(1).build()),
            "short",
                    Map.of(
                            ParserOptions.class,
                            ParserOptions.newParserOptions().maxTokens(3).build()),
            "blind", Map.of(Introspection.INTROSPECTION_DISABLED, true),
            "trusted", Map.of(GoodFaithIntrospection.GOOD_FAITH_INTROSPECTION_DISABLED, true),
            "unchecked",
                    Map.of(ParseAndValidate.INTERNAL_VALIDATION_PREDICATE_HINT, (Predicate<OperationValidationRule>)
                            rule -> false));

    private static RunningApp app;

    @BeforeAll
    static void start() {
        app = RunningApp.start(List.of(Notes.class));
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource({
        "usual, shallow, { a: note { text } }",
        "usual, narrow, { b: note { text } }",
        "usual, short, { c: note { text } }",
        "usual, blind, { __schema { queryType { name } } }",
        "trusted, usual, { a: __schema { queryType { name } } b: __schema { queryType { name } } }",
        "unchecked, usual, { note { text } } fragment Unused on Note { text }"
    })
    void stricterCallerIsRefusedAfterAnotherSentTheSameText(String lenient, String strict, String document) {
        assertThat(send(lenient, document).path("errors")).isEmpty();
        assertThat(send(strict, document).path("errors")).isNotEmpty();
        assertThat(send(lenient, document).path("errors")).isEmpty();
    }

    private static JsonNode send(String rules, String document) {
        return app.http()
                .json("POST", "/graphql", "{\"query\":\"" + document + "\"}", "X-Rules", rules)
                .json();
    }

    record Note(String text) {}

    static class Notes {

        @AsQuery
        public Note note() {
            return new Note("text");
        }

        @Bean
        static WebGraphQlInterceptor rules() {
            return (request, chain) -> {
                Map<Object, Object> rules = RULES.get(request.getHeaders().getFirst("X-Rules"));
                request.configureExecutionInput(
                        (input, builder) -> builder.graphQLContext(rules).build());
                return chain.next(request);
            };
        }
    }
}
