package dev.nexus.core.json;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.ValueInstantiators;
import tools.jackson.databind.deser.bean.PropertyValueBuffer;
import tools.jackson.databind.introspect.AnnotatedWithParams;
import tools.jackson.databind.module.SimpleModule;

/**
 * Keeps the defaults of a Lombok class that Jackson creates through a constructor with parameters, which would
 * overwrite them with null. They come from the constructor without parameters, or else from {@code @Builder.Default}.
 */
public final class LombokDefaults extends SimpleModule {

    private static final long serialVersionUID = 1L;

    LombokDefaults() {
        super(LombokDefaults.class.getName());
    }

    @Override
    public void setupModule(SetupContext context) {
        context.addValueInstantiators(new ValueInstantiators.Base() {
            @Override
            public ValueInstantiator modifyValueInstantiator(
                    DeserializationConfig config, BeanDescription.Supplier bean, ValueInstantiator usual) {
                List<Default> defaults = defaults(usual, config);
                return defaults.isEmpty() ? usual : new Filling(usual, defaults);
            }
        });
    }

    /** Tells whether a parameter of the creator that is left out gets its field's initial value. */
    public static boolean fills(ValueInstantiator creator, SettableBeanProperty parameter) {
        return creator instanceof Filling filling
                && filling.defaults.stream().anyMatch(one -> one.index() == parameter.getCreatorIndex());
    }

    private static List<Default> defaults(ValueInstantiator creator, DeserializationConfig config) {
        List<Default> defaults = new ArrayList<>();
        AnnotatedWithParams code = creator.getWithArgsCreator();
        if (code == null || !(code.getMember() instanceof Constructor<?> constructor)) {
            return defaults;
        }
        Class<?> type = constructor.getDeclaringClass();
        for (SettableBeanProperty parameter : creator.getFromObjectArguments(config)) {
            int index = parameter.getCreatorIndex();
            java.lang.reflect.Parameter declared = constructor.getParameters()[index];
            Field field = BackingFields.find(type, declared.isNamePresent() ? declared.getName() : parameter.getName());
            if (field == null
                    || !field.getType().equals(declared.getType())
                    || parameter.isRequired()
                    || parameter.getInjectionDefinition() != null) {
                continue;
            }
            Method computed = LombokClass.builderDefault(field);
            if (computed != null
                    || (creator.canCreateUsingDefault() && LombokClass.isGenerated(type) && field.trySetAccessible())) {
                defaults.add(new Default(index, field, computed));
            }
        }
        return defaults;
    }

    private record Default(int index, Field field, @Nullable Method computed) {}

    @SuppressWarnings("serial")
    private static final class Filling extends ValueInstantiator.Delegating {

        private final List<Default> defaults;

        Filling(ValueInstantiator usual, List<Default> defaults) {
            super(usual);
            this.defaults = defaults;
        }

        @Override
        public ValueInstantiator createContextual(DeserializationContext context, BeanDescription.Supplier bean) {
            return new Filling(delegate().createContextual(context, bean), defaults);
        }

        /** Defaults are computed for each object, since one may be a mutable list or a new id. */
        @Override
        public Object createFromObjectWith(
                DeserializationContext context, SettableBeanProperty[] parameters, PropertyValueBuffer given) {
            Object blank = null;
            for (Default one : defaults) {
                SettableBeanProperty parameter = parameters[one.index()];
                if (parameter == null || given.hasParameter(parameter)) {
                    continue;
                }
                Object value;
                if (one.computed() != null) {
                    value = ReflectionUtils.invokeMethod(one.computed(), null);
                } else {
                    blank = blank != null ? blank : createUsingDefault(context);
                    value = ReflectionUtils.getField(one.field(), blank);
                }
                // Jackson has its own value for some that are absent, such as an empty Optional.
                if (value != null) {
                    given.assignParameter(parameter, value);
                }
            }
            return super.createFromObjectWith(context, parameters, given);
        }
    }
}
