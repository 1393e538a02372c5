package dev.nexus.core.types;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.PropertyMetadata;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotationMap;

/** A handler's argument or result, as the member of a bean that Jackson asks for annotations. */
final class HandlerValue extends AnnotatedMember {

    private final JavaType type;

    HandlerValue(JavaType type, AnnotationMap annotations) {
        super(null, annotations);
        this.type = type;
    }

    BeanProperty asProperty() {
        return new BeanProperty.Std(
                PropertyName.construct(getName()), type, null, this, PropertyMetadata.STD_OPTIONAL) {
            @Override
            public JsonFormat.@Nullable Value findFormatOverrides(MapperConfig<?> config) {
                return config.getAnnotationIntrospector().findFormat(config, getMember());
            }
        };
    }

    @Override
    public Annotated withAnnotations(AnnotationMap annotations) {
        return new HandlerValue(type, annotations);
    }

    @Override
    public String getName() {
        return "value";
    }

    @Override
    public JavaType getType() {
        return type;
    }

    @Override
    public Class<?> getRawType() {
        return type.getRawClass();
    }

    @Override
    public Class<?> getDeclaringClass() {
        return HandlerValue.class;
    }

    @Override
    public @Nullable Member getMember() {
        return null;
    }

    @Override
    public @Nullable AnnotatedElement getAnnotated() {
        return null;
    }

    @Override
    public int getModifiers() {
        return 0;
    }

    @Override
    public Object getValue(Object bean) {
        throw new UnsupportedOperationException("No bean holds a handler's value");
    }

    @Override
    public void setValue(Object bean, Object value) {
        throw new UnsupportedOperationException("No bean holds a handler's value");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return "a handler's " + type.toCanonical();
    }
}
