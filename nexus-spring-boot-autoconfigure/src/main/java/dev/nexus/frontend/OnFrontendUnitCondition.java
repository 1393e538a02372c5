package dev.nexus.frontend;

import dev.nexus.deploy.internal.file.DeployFile;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Matches in the units that {@code nexus.frontend.deployments} lists, and in all if it lists none. */
final class OnFrontendUnitCondition extends SpringBootCondition {

    private static final String PROPERTY = "nexus.frontend.deployments";

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        List<String> units = Binder.get(context.getEnvironment())
                .bind(PROPERTY, Bindable.listOf(String.class))
                .orElseGet(List::of);
        return new ConditionOutcome(
                units.isEmpty() || DeployFile.of(context.getEnvironment()).isAmong(units, PROPERTY),
                PROPERTY + " is " + units);
    }
}
