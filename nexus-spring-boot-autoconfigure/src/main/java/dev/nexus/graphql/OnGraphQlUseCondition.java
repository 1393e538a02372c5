package dev.nexus.graphql;

import dev.nexus.AsField;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsSubscription;
import dev.nexus.core.catalog.TransportUse;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Matches if a bean has a GraphQL handler, or a query limit is set. Otherwise Nexus must leave no customizer behind,
 * since that alone makes Boot serve GraphQL.
 */
final class OnGraphQlUseCondition extends SpringBootCondition implements ConfigurationCondition {

    private static final List<Class<? extends Annotation>> HANDLERS =
            List.of(AsQuery.class, AsMutation.class, AsSubscription.class, AsField.class);

    @Override
    public ConfigurationPhase getConfigurationPhase() {
        return ConfigurationPhase.REGISTER_BEAN;
    }

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        Environment environment = context.getEnvironment();
        if (environment.containsProperty("nexus.graphql.max-depth")
                || environment.containsProperty("nexus.graphql.max-fields")) {
            return ConditionOutcome.match("a nexus.graphql limit is set");
        }
        String user = TransportUse.firstUser(Objects.requireNonNull(context.getBeanFactory()), HANDLERS, "graphql");
        return user != null
                ? ConditionOutcome.match("the bean '" + user + "' has a GraphQL handler")
                : ConditionOutcome.noMatch("no bean has a GraphQL handler");
    }
}
