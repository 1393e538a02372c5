package dev.nexus.core.types;

import dev.nexus.core.json.LombokClass;
import dev.nexus.core.json.LombokDefaults;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.groups.Default;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.introspect.AnnotatedParameter;

/** Tells what the code that Lombok wrote for one class makes of a missing key or a null. */
final class LombokInputs {

    private final DeserializationContext context;
    private final BeanDescription bean;
    private final ValueInstantiator creator;
    private final List<SettableBeanProperty> properties = new ArrayList<>();
    private final boolean built;

    LombokInputs(DeserializationContext context, BeanDescription bean, BeanDeserializerBase deserializer) {
        this.context = context;
        this.bean = bean;
        this.creator = deserializer.getValueInstantiator();
        this.built = !bean.getBeanClass().isAssignableFrom(creator.getValueClass());
        deserializer.properties().forEachRemaining(properties::add);
    }

    /** Jackson takes any method of a builder for a property, such as {@code $fillValuesFrom} of a super builder. */
    boolean isPlumbing(SettableBeanProperty property) {
        return built && property.getMember().getName().startsWith("$");
    }

    boolean refusesNull(SettableBeanProperty property) {
        if (property.getMember() instanceof AnnotatedParameter parameter
                && parameter.getMember() instanceof Executable code) {
            return LombokClass.refusesNull(code, parameter.getIndex());
        }
        return property.getMember() != null
                && property.getMember().getMember() instanceof Method setter
                && (LombokClass.refusesNull(setter, 0) || (isSingular(setter) && throwsAtNull(setter)));
    }

    /** Tells whether the key may be left out, given whether its declaration alone would allow that. */
    boolean isOptional(SettableBeanProperty property, Members members, @Nullable Object blank, boolean declared) {
        boolean parameter = property.getMember() instanceof AnnotatedParameter;
        if (!LombokClass.isGenerated(bean.getBeanClass())) {
            return declared && !(parameter && refusesNull(property));
        }
        Field field = members.field();
        if (built && (field == null || (property.getMember().getMember() instanceof Method m && isSingular(m)))) {
            // A @Singular collection starts empty, and has a second key that adds one element.
            return true;
        }
        Object initial = initialValue(property, members, blank);
        if (!property.getType().isPrimitive()) {
            return initial != null || (declared && !((parameter || built) && refusesNull(property)));
        }
        if (initial == null && parameter && !hasAbsentValue(property)) {
            return false;
        }
        return InputProperties.isSet(initial) || allowsZero(members.declaration()) || hasTwin(property, field);
    }

    private @Nullable Object initialValue(SettableBeanProperty property, Members members, @Nullable Object blank) {
        boolean parameter = property.getMember() instanceof AnnotatedParameter;
        if (parameter && !LombokDefaults.fills(creator, property)) {
            return null;
        }
        Field field = members.field();
        Method computed = field != null && (parameter || built) ? LombokClass.builderDefault(field) : null;
        if (computed != null) {
            return ReflectionUtils.invokeMethod(computed, null);
        }
        Object instance = parameter ? creator.createUsingDefault(context) : blank;
        return instance == null || built ? null : members.javaValue().get(instance);
    }

    private boolean hasAbsentValue(SettableBeanProperty property) {
        try {
            return property.getNullValueProvider().getAbsentValue(context) != null;
        } catch (DatabindException refused) {
            return false;
        }
    }

    /** With both constructors, {@code isActive} is one key for the parameter and {@code active} one for the setter. */
    private boolean hasTwin(SettableBeanProperty property, @Nullable Field field) {
        return field != null
                && properties.stream()
                        .filter(other -> !other.getName().equals(property.getName()))
                        .anyMatch(other -> field.equals(Members.of(bean, other.getName(), other.getMember())
                                .field()));
    }

    /** A primitive that is left out is zero or false, so a constraint against that makes its key required. */
    private static boolean allowsZero(Declaration declaration) {
        AssertTrue affirmed = declaration.find(AssertTrue.class);
        if (affirmed != null) {
            return affirmed.groups().length > 0 && !List.of(affirmed.groups()).contains(Default.class);
        }
        Map<String, Object> limits = declaration.documentation().limits();
        return !(limits.get("minimum") instanceof BigDecimal min && min.signum() > 0)
                && !(limits.get("exclusiveMinimum") instanceof BigDecimal above && above.signum() >= 0)
                && !(limits.get("maximum") instanceof BigDecimal max && max.signum() < 0)
                && !(limits.get("exclusiveMaximum") instanceof BigDecimal below && below.signum() <= 0);
    }

    private boolean isSingular(Method setter) {
        String clear = "clear" + StringUtils.capitalize(Members.builderProperty(bean.getBeanClass(), setter));
        return built
                && LombokClass.isGenerated(setter.getDeclaringClass())
                && ReflectionUtils.findMethod(setter.getDeclaringClass(), clear) != null;
    }

    /** That depends on {@code ignoreNullCollections}, which leaves no mark. */
    private boolean throwsAtNull(Method setter) {
        ReflectionUtils.makeAccessible(setter);
        try {
            ReflectionUtils.invokeMethod(setter, creator.createUsingDefault(context), (Object) null);
            return false;
        } catch (RuntimeException refused) {
            return true;
        }
    }
}
