package dev.nexus.core.binding;

import dev.nexus.Omittable;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.UnwrapByDefault;
import jakarta.validation.valueextraction.ValueExtractor;

/**
 * Lets Jakarta Validation look inside an {@link Omittable}. It is found as a service, so that every validator knows it.
 */
@UnwrapByDefault
public final class OmittableExtractor implements ValueExtractor<Omittable<@ExtractedValue ?>> {

    @Override
    public void extractValues(Omittable<?> omittable, ValueReceiver receiver) {
        if (!omittable.isOmitted()) {
            receiver.value(null, omittable.value());
        }
    }
}
