package dev.nexus.trace.internal.bridge;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanClassLoaderAware;
import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;
import org.springframework.util.ClassUtils;

/**
 * Leaves out the Brave that the starter brings where the application traces with OpenTelemetry. Given both, Boot takes
 * Brave, and OpenTelemetry's exporters never see a span.
 */
final class OwnBridgeFirst implements AutoConfigurationImportFilter, BeanClassLoaderAware {

    private static final String BRAVE =
            "org.springframework.boot.micrometer.tracing.brave.autoconfigure.BraveAutoConfiguration";
    private static final String OPEN_TELEMETRY =
            "org.springframework.boot.micrometer.tracing.opentelemetry.autoconfigure.OpenTelemetryTracingAutoConfiguration";
    private static final String OPEN_TELEMETRY_BRIDGE = "io.micrometer.tracing.otel.bridge.OtelTracer";

    /** The starter has no reporter, so an application that has this one chose Brave itself. */
    private static final String BRAVE_REPORTER = "zipkin2.reporter.brave.AsyncZipkinSpanHandler";

    private @Nullable ClassLoader loader;

    @Override
    public void setBeanClassLoader(ClassLoader loader) {
        this.loader = loader;
    }

    /** The candidates lack those that the application excludes. */
    @Override
    public boolean[] match(@Nullable String[] candidates, AutoConfigurationMetadata metadata) {
        boolean yields = Arrays.asList(candidates).contains(OPEN_TELEMETRY)
                && ClassUtils.isPresent(OPEN_TELEMETRY_BRIDGE, loader)
                && !ClassUtils.isPresent(BRAVE_REPORTER, loader);
        boolean[] kept = new boolean[candidates.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = !(yields && BRAVE.equals(candidates[i]));
        }
        return kept;
    }
}
