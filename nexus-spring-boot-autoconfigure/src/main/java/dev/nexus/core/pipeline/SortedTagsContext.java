package dev.nexus.core.pipeline;

import io.micrometer.common.KeyValue;
import io.micrometer.common.KeyValues;
import io.micrometer.observation.Observation;
import org.jspecify.annotations.Nullable;

/**
 * An observation's context that keeps its tags sorted. Micrometer's own keeps a map, and sorts it for every handler
 * that asks, whereas a call's tags are known at start-up.
 */
final class SortedTagsContext extends Observation.Context {

    private volatile KeyValues tags = KeyValues.empty();

    @Override
    public KeyValues getLowCardinalityKeyValues() {
        return tags;
    }

    @Override
    public @Nullable KeyValue getLowCardinalityKeyValue(String key) {
        for (KeyValue tag : tags) {
            if (tag.getKey().equals(key)) {
                return tag;
            }
        }
        return null;
    }

    @Override
    public synchronized Observation.Context addLowCardinalityKeyValue(KeyValue tag) {
        tags = tags.and(tag);
        return this;
    }

    @Override
    public synchronized Observation.Context addLowCardinalityKeyValues(KeyValues more) {
        tags = tags.and(more);
        return this;
    }

    @Override
    public synchronized Observation.Context removeLowCardinalityKeyValue(String key) {
        tags = KeyValues.of(
                tags.stream().filter(tag -> !tag.getKey().equals(key)).toList());
        return this;
    }
}
