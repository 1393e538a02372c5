package dev.nexus.graphql.internal.engine;

import graphql.language.Field;
import graphql.language.OperationDefinition;
import graphql.language.TypeName;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import org.jspecify.annotations.Nullable;

/** Finds the types of selections in a document that may not be valid. Whatever the schema lacks is null. */
final class Selections {

    private Selections() {}

    static @Nullable GraphQLType rootOf(OperationDefinition operation, GraphQLSchema schema) {
        return switch (operation.getOperation()) {
            case QUERY -> schema.getQueryType();
            case MUTATION -> schema.getMutationType();
            case SUBSCRIPTION -> schema.getSubscriptionType();
        };
    }

    static @Nullable GraphQLType narrow(
            @Nullable GraphQLType parent, @Nullable TypeName condition, GraphQLSchema schema) {
        return condition == null ? parent : schema.getType(condition.getName());
    }

    static @Nullable GraphQLFieldDefinition definition(@Nullable GraphQLType parent, Field field) {
        return parent instanceof GraphQLFieldsContainer container
                ? container.getFieldDefinition(field.getName())
                : null;
    }
}
