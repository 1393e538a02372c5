package dev.nexus.trace.internal.recording;

import dev.nexus.trace.internal.TraceBuffer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Sets up recording. The views import it, so that nothing is recorded where nothing can read it. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(NexusTraceProperties.class)
public final class TraceConfiguration {

    @Bean
    TraceBuffer nexusTraceBuffer(NexusTraceProperties properties) {
        return new TraceBuffer(properties.capacity(), properties.slowThreshold());
    }

    @Bean
    @Conditional(HasCapacity.class)
    SpanRecorder nexusSpanRecorder(
            TraceBuffer buffer, NexusTraceProperties properties, ListableBeanFactory beans, Environment environment) {
        return new SpanRecorder(buffer, new Sampling(properties), new OwnPaths(environment), beans);
    }

    static final class HasCapacity implements Condition {

        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return Binder.get(context.getEnvironment())
                    .bind("nexus.trace.capacity", Integer.class)
                    .map(capacity -> capacity != 0)
                    .orElse(true);
        }
    }
}
