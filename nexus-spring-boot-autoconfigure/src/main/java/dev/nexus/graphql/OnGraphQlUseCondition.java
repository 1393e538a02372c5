package dev.nexus.graphql;

import dev.nexus.AsField;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsSubscription;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ReflectionUtils;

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
        ConfigurableListableBeanFactory beans = Objects.requireNonNull(context.getBeanFactory());
        for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
            Class<?> type = beans.getType(name, false);
            if (type != null && hasHandler(type)) {
                return ConditionOutcome.match("the bean '" + name + "' has a GraphQL handler");
            }
        }
        return ConditionOutcome.noMatch("no bean has a GraphQL handler");
    }

    /** Goes by name, since a transport may not import a feature. */
    private static boolean isGraphQlResource(Method method) {
        MergedAnnotation<?> resource = MergedAnnotations.from(method).get("dev.nexus.crud.AsCrud");
        return resource.isPresent() && resource.getBoolean("graphql");
    }

    private static boolean hasHandler(Class<?> type) {
        try {
            return !type.getName().startsWith("org.springframework.")
                    && Stream.of(ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS))
                            .anyMatch(method -> isGraphQlResource(method)
                                    || HANDLERS.stream()
                                            .anyMatch(kind -> AnnotatedElementUtils.hasAnnotation(method, kind)));
        } catch (IllegalStateException | NoClassDefFoundError e) {
            // A library's bean may mention classes that are absent.
            return false;
        }
    }
}
