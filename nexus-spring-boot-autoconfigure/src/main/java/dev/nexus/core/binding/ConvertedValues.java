package dev.nexus.core.binding;

import dev.nexus.Omittable;
import dev.nexus.core.types.Containers;
import dev.nexus.core.types.TypeUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.support.DefaultConversionService;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;

/** Reads a parameter that is text on every transport, by the application's converter or format. */
record ConvertedValues(TextReader reader, JavaType type, TypeUse use) {

    @Nullable
    Object read(JsonNode json, WirePath path, Faults faults) {
        Object value = json.isArray() ? list(json, path, faults) : item(json, use.nullable(), path, faults);
        if (type.hasRawClass(Optional.class)) {
            return Optional.ofNullable(value);
        }
        if (type.hasRawClass(Omittable.class)) {
            return Omittable.of(value);
        }
        return type.hasRawClass(AtomicReference.class) ? new AtomicReference<>(value) : value;
    }

    private @Nullable Object list(JsonNode texts, WirePath path, Faults faults) {
        List<Object> items = new ArrayList<>();
        for (int i = 0; i < texts.size() && !faults.isFull(); i++) {
            Object item = item(texts.get(i), false, path.element(i), faults);
            if (item != null) {
                items.add(item);
            }
        }
        JavaType holder = Containers.isWrapper(type) ? type.containedTypeOrUnknown(0) : type;
        return DefaultConversionService.getSharedInstance().convert(items, holder.getRawClass());
    }

    private @Nullable Object item(JsonNode json, boolean nullable, WirePath path, Faults faults) {
        try {
            Object value = json.isNull() ? null : reader.read(json);
            if (value == null && !nullable) {
                faults.unreadable(path, Wording.REQUIRED);
            }
            return value;
        } catch (TextReader.Unreadable e) {
            faults.unreadable(path, String.valueOf(e.getMessage()));
            return null;
        }
    }
}
