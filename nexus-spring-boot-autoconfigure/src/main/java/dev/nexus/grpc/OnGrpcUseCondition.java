package dev.nexus.grpc;

import dev.nexus.AsGrpc;
import dev.nexus.core.catalog.TransportUse;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Matches if a bean has a gRPC handler. Otherwise Nexus must leave no service behind, since that opens a port. */
final class OnGrpcUseCondition extends SpringBootCondition implements ConfigurationCondition {

    @Override
    public ConfigurationPhase getConfigurationPhase() {
        return ConfigurationPhase.REGISTER_BEAN;
    }

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        String user =
                TransportUse.firstUser(Objects.requireNonNull(context.getBeanFactory()), List.of(AsGrpc.class), "grpc");
        return user != null
                ? ConditionOutcome.match("the bean '" + user + "' has a gRPC handler")
                : ConditionOutcome.noMatch("no bean has a gRPC handler");
    }
}
