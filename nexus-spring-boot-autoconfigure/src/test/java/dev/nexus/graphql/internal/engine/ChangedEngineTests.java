package dev.nexus.graphql.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import graphql.GraphQL;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.schema.idl.SchemaGenerator;
import org.junit.jupiter.api.Test;

/** The shortcuts stand aside for a version of GraphQL Java that they do not know. */
class ChangedEngineTests {

    public interface OfLaterVersion extends Instrumentation {
        default void beginSomethingNew() {}
    }

    public static class UsingTheNewHook implements OfLaterVersion {
        @Override
        public void beginSomethingNew() {}
    }

    @Test
    void unknownHookMaySeeEverything() {
        InstrumentationHooks later = new InstrumentationHooks(OfLaterVersion.class);

        assertThat(later.seeDocuments(new UsingTheNewHook())).isTrue();
        assertThat(later.seeProperties(new UsingTheNewHook())).isTrue();
        assertThat(later.seeDocuments(SimplePerformantInstrumentation.INSTANCE)).isFalse();
    }

    @Test
    void ownMethodOfAnInstrumentationIsNoHook() {
        assertThat(InstrumentationHooks.OF_THE_LIBRARY.seeDocuments(new UsingTheNewHook()))
                .isFalse();
        assertThat(InstrumentationHooks.OF_THE_LIBRARY.seeProperties(new UsingTheNewHook()))
                .isFalse();
    }

    @Test
    void engineKeepsItsStrategyIfTheExceptionHandlerIsOutOfReach() {
        GraphQL engine = GraphQL.newGraphQL(SchemaGenerator.createdMockedSchema("type Query { one: Int }"))
                .build();

        assertThat(ProjectingStrategy.replacing(engine, engine.getInstrumentation()))
                .isInstanceOf(ProjectingStrategy.class);
        assertThat(ProjectingStrategy.replacing(engine, engine.getInstrumentation(), "renamed"))
                .isSameAs(engine.getQueryStrategy());
    }
}
