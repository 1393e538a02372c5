package dev.nexus.core.meters;

import io.micrometer.core.instrument.Clock;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.cumulative.CumulativeTimer;
import io.micrometer.core.instrument.simple.SimpleConfig;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.Set;

/**
 * Where the views read Nexus's meters, and where counters must be kept for them to be found there. The views need
 * counts since the start and cumulative buckets. Most registries that push have neither, and some keep nothing at all,
 * so beside those there is a copy in memory. It is no bean, and the application's monitoring never sees it.
 */
public record ReadableMeters(MeterRegistry forReading, MeterRegistry forCounting) {

    private static final String PROMETHEUS = "io.micrometer.prometheusmetrics.PrometheusMeterRegistry";

    /** The timers are named by their observations. The filter shapes the copy's, as it does the application's. */
    public static ReadableMeters of(
            MeterRegistry application, ObservationRegistry observations, Set<String> timers, MeterFilter filter) {
        if (isReadable(application)) {
            return new ReadableMeters(application, application);
        }
        Clock clock = application.config().clock();
        MeterRegistry copy = new SimpleMeterRegistry(SimpleConfig.DEFAULT, clock);
        copy.config().meterFilter(filter);
        observations.observationConfig().observationHandler(new TimerCopies(copy, timers));
        return new ReadableMeters(copy, new CompositeMeterRegistry(clock, List.of(application, copy)));
    }

    private static boolean isReadable(MeterRegistry registry) {
        if (!(registry instanceof SimpleMeterRegistry)) {
            return registry.getClass().getName().equals(PROMETHEUS);
        }
        // This one can count in steps too, and only its meters tell.
        Timer probe = registry.timer("nexus.probe");
        registry.remove(probe);
        return probe instanceof CumulativeTimer;
    }
}
