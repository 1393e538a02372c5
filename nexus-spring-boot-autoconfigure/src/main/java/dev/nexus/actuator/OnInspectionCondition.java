package dev.nexus.actuator;

import dev.nexus.actuator.internal.AuthEndpoint;
import dev.nexus.actuator.internal.CronsEndpoint;
import dev.nexus.actuator.internal.NexusEndpoint;
import dev.nexus.actuator.internal.RateLimitsEndpoint;
import dev.nexus.actuator.internal.StatsEndpoint;
import dev.nexus.actuator.internal.TopicsEndpoint;
import dev.nexus.actuator.internal.TracesEndpoint;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;

/** Matches if anything can read the endpoints: the dashboard, or Actuator for one of them. */
final class OnInspectionCondition extends AnyNestedCondition {

    OnInspectionCondition() {
        super(ConfigurationPhase.PARSE_CONFIGURATION);
    }

    @ConditionalOnBooleanProperty("nexus.dashboard.enabled")
    static final class Dashboard {}

    @ConditionalOnAvailableEndpoint(NexusEndpoint.class)
    static final class Application {}

    @ConditionalOnAvailableEndpoint(StatsEndpoint.class)
    static final class Stats {}

    @ConditionalOnAvailableEndpoint(TracesEndpoint.class)
    static final class Traces {}

    @ConditionalOnAvailableEndpoint(CronsEndpoint.class)
    static final class Crons {}

    @ConditionalOnAvailableEndpoint(RateLimitsEndpoint.class)
    static final class Limits {}

    @ConditionalOnAvailableEndpoint(AuthEndpoint.class)
    static final class Auth {}

    @ConditionalOnAvailableEndpoint(TopicsEndpoint.class)
    static final class Topics {}
}
