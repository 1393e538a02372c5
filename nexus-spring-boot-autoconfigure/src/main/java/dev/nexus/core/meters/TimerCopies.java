package dev.nexus.core.meters;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.Timer;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import java.util.List;
import java.util.Set;

/** Times some observations in a second registry. Micrometer's own handler can be on an observation only once. */
record TimerCopies(MeterRegistry registry, Set<String> names) implements ObservationHandler<Observation.Context> {

    /** An observation that has a convention has no name yet. */
    @Override
    public boolean supportsContext(Observation.Context context) {
        return true;
    }

    @Override
    public void onStart(Observation.Context context) {
        String name = context.getName();
        if (name != null && names.contains(name)) {
            context.put(Started.class, new Started(name, Timer.start(registry)));
        }
    }

    @Override
    public void onStop(Observation.Context context) {
        Started started = context.get(Started.class);
        if (started != null) {
            List<Tag> tags = context.getLowCardinalityKeyValues().stream()
                    .map(pair -> Tag.of(pair.getKey(), pair.getValue()))
                    .toList();
            started.sample().stop(registry.timer(started.name(), tags));
        }
    }

    private record Started(String name, Timer.Sample sample) {}
}
