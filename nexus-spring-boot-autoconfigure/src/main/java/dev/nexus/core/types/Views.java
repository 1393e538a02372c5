package dev.nexus.core.types;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.BeanPropertyWriter;

/** Knows which {@code @JsonView} the value that is being described is seen through, and what that hides. */
final class Views {

    private final JsonMapper mapper;
    private final SerializationContext writing;
    private final boolean unmarkedToo;
    private @Nullable Class<?> chosen;

    Views(JsonMapper mapper, SerializationContext writing) {
        this.mapper = mapper;
        this.writing = writing;
        this.unmarkedToo = mapper.isEnabled(MapperFeature.DEFAULT_VIEW_INCLUSION);
    }

    /** Runs a description through a handler's view, or through none. */
    <T> T through(@Nullable Class<?> view, Supplier<T> description) {
        Class<?> outer = chosen;
        chosen = view;
        try {
            return description.get();
        } finally {
            chosen = outer;
        }
    }

    /** Returns the view that the handler chose. The mapper's default view gives no shapes of its own. */
    @Nullable
    Class<?> chosen() {
        return chosen;
    }

    @Nullable
    Class<?> active(Direction direction) {
        if (chosen != null) {
            return chosen;
        }
        return direction == Direction.OUTPUT
                ? mapper.serializationConfig().getActiveView()
                : mapper.deserializationConfig().getActiveView();
    }

    View of(Class<?> view, JavaType type, String whole) {
        Class<?>[] marks = writing.introspectBeanDescription(type).findDefaultViews();
        return new View(view, whole, View.includes(view, marks, unmarkedToo));
    }

    ObjectWriter apply(ObjectWriter writer) {
        return chosen == null ? writer : writer.withView(chosen);
    }

    boolean shows(BeanPropertyWriter property) {
        Class<?> active = active(Direction.OUTPUT);
        return active == null || View.includes(active, property.getViews(), unmarkedToo);
    }

    boolean admits(SettableBeanProperty property) {
        Class<?> active = active(Direction.INPUT);
        if (active == null || property.visibleInView(active)) {
            return true;
        }
        if (property.isCreatorProperty() && property.isRequired()) {
            throw new UndescribableTypeException(
                    "The property '%s' is outside the view %s, but Jackson requires it."
                            .formatted(property.getName(), active.getName()),
                    "Add it to the view, or remove required = true from its @JsonProperty.");
        }
        return false;
    }

    /** The same, for a property that has no deserializer of its own to ask. */
    boolean admits(Class<?> @Nullable [] marks) {
        Class<?> active = active(Direction.INPUT);
        return active == null || View.includes(active, marks, marks == null);
    }
}
