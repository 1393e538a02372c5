package dev.nexus.core.types;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nexus.Arg;
import dev.nexus.Omittable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.util.NameTransformer;

/** Lists the properties that a bean deserializer accepts. */
final class InputProperties {

    private final DeserializationContext context;
    private final TypeRegistry registry;
    private final Hierarchies hierarchies;
    private final InputDescriber values;

    InputProperties(
            DeserializationContext context, TypeRegistry registry, Hierarchies hierarchies, InputDescriber values) {
        this.context = context;
        this.registry = registry;
        this.hierarchies = hierarchies;
        this.values = values;
    }

    List<String> names(ValueDeserializer<?> deserializer) {
        List<String> names = new ArrayList<>();
        if (deserializer instanceof BeanDeserializerBase bean) {
            bean.properties().forEachRemaining(property -> names.add(property.getName()));
        }
        return names;
    }

    /** Adds the bean's properties to {@code found}, and tells whether it accepts others too. */
    boolean collect(JavaType type, BeanDeserializerBase deserializer, Nesting nesting, List<Property> found) {
        BeanDescription bean = context.introspectBeanDescription(type);
        Object blank = blankInstance(deserializer);
        Set<String> ignored = ignored(bean);
        LombokInputs lombok = new LombokInputs(context, bean, deserializer);
        deserializer.properties().forEachRemaining(property -> {
            if (!property.isIgnorable()
                    && !isInjected(property)
                    && !lombok.isPlumbing(property)
                    && !ignored.contains(property.getName())
                    && unwrapping(property.getMember()) == null
                    && registry.views().admits(property)) {
                found.add(property(bean, property, nesting, blank, lombok));
            }
        });
        boolean open = deserializer.hasAnySetter();
        // A deserializer keeps its unwrapped properties to itself, so those are read from the class.
        for (BeanPropertyDefinition definition : bean.findProperties()) {
            NameTransformer names = unwrapping(definition.getPrimaryMember());
            if (names == null
                    || !definition.couldDeserialize()
                    || !registry.views()
                            .admits(
                                    definition.findViews() != null
                                            ? definition.findViews()
                                            : bean.findDefaultViews())) {
                continue;
            }
            JavaType declared = definition.getPrimaryType();
            JavaType innerType = Containers.isWrapper(declared) ? Containers.content(declared) : declared;
            hierarchies.checkUnwrappable(innerType);
            if (context.findContextualValueDeserializer(innerType, null) instanceof BeanDeserializerBase inner) {
                Members members = Members.of(bean, definition.getName(), definition.getPrimaryMember());
                // Jackson always creates an unwrapped bean, so its required properties stay required.
                Nesting deeper = nesting.unwrap(
                        innerType,
                        names,
                        members.javaName(),
                        members.javaValue().then(Containers::unwrap),
                        false);
                open |= collect(innerType, inner, deeper, found);
            }
        }
        return open;
    }

    /** An injected value is the server's business, unless the class asks for input to override it. */
    private static boolean isInjected(SettableBeanProperty property) {
        return property.getInjectionDefinition() != null
                && !property.getInjectionDefinition().willUseInput(false);
    }

    private Set<String> ignored(BeanDescription bean) {
        bean.findProperties();
        Set<String> ignored = new HashSet<>(bean.getIgnoredPropertyNames());
        // A name can be ignored on one member and claimed explicitly by another.
        bean.findProperties().stream()
                .filter(definition -> definition.isExplicitlyIncluded()
                        && definition.couldDeserialize()
                        && !isReadOnly(definition.getPrimaryMember()))
                .forEach(definition -> ignored.remove(definition.getName()));
        JsonIgnoreProperties.Value listed =
                context.getConfig().getDefaultPropertyIgnorals(bean.getBeanClass(), bean.getClassInfo());
        if (listed != null) {
            ignored.addAll(listed.findIgnoredForDeserialization());
        }
        return ignored;
    }

    private boolean isReadOnly(AnnotatedMember member) {
        return context.getAnnotationIntrospector().findPropertyAccess(context.getConfig(), member)
                == JsonProperty.Access.READ_ONLY;
    }

    private @Nullable NameTransformer unwrapping(@Nullable AnnotatedMember member) {
        return member == null
                ? null
                : context.getAnnotationIntrospector().findUnwrappingNameTransformer(context.getConfig(), member);
    }

    private Property property(
            BeanDescription bean,
            SettableBeanProperty property,
            Nesting nesting,
            @Nullable Object blank,
            LombokInputs lombok) {
        Members members = Members.of(bean, property.getName(), property.getMember());
        Declaration declaration = members.declaration();
        boolean omittable = property.getType().hasRawClass(Omittable.class);
        boolean initialised = blank != null && isSet(initialValue(bean, members, blank));
        TypeUse use = registry.attempt(
                bean.getBeanClass().getName() + "." + members.javaName(),
                () -> {
                    hierarchies.checkNoTypeInfo(property);
                    checkArg(declaration.find(Arg.class));
                    if (omittable
                            && blank != null
                            && !initialised
                            && bean.getBeanClass().isInstance(blank)
                            && members.field() != null) {
                        throw new UndescribableTypeException(
                                "This Omittable would be null when it is left out, because Jackson sets only what was sent.",
                                "Initialise the field with Omittable.omitted(), or use a record.");
                    }
                    return values.describe(property.getType(), declaration, property, property.getValueDeserializer());
                },
                InputDescriber.UNKNOWN);
        boolean optional = lombok.isOptional(property, members, blank, use.nullable())
                || initialised
                || declaration.defaultValue() != null
                || omittable
                || property.getInjectionDefinition() != null;
        List<String> aliases = property.findAliases(context.getConfig()).stream()
                .map(alias -> nesting.names().transform(alias.getSimpleName()))
                .toList();
        return new Property(
                nesting.names().transform(property.getName()),
                nesting.pathTo(members.javaName()),
                aliases,
                lombok.refusesNull(property) ? new TypeUse(use.type(), false) : use,
                optional && !property.isRequired() ? Presence.OPTIONAL : Presence.ALWAYS,
                declaration.defaultValue(),
                declaration.documentation(),
                nesting.reach(members.javaValue()));
    }

    private static void checkArg(@Nullable Arg arg) {
        if (arg != null && (!arg.value().isEmpty() || arg.in() != Arg.In.ARGUMENTS)) {
            throw new UndescribableTypeException(
                    "On a property, @Arg can only give a default value.",
                    "Rename it with @JsonProperty, or read a header through a parameter of the handler.");
        }
    }

    /** A new instance shows which properties have a default from their field's initialiser. */
    private @Nullable Object blankInstance(BeanDeserializerBase deserializer) {
        ValueInstantiator creator = deserializer.getValueInstantiator();
        if (!creator.canCreateUsingDefault() || creator.canCreateFromObjectWith()) {
            return null;
        }
        return creator.createUsingDefault(context);
    }

    /** The blank instance is a builder if the class has one. */
    private static @Nullable Object initialValue(BeanDescription bean, Members members, Object blank) {
        if (bean.getBeanClass().isInstance(blank)) {
            return members.javaValue().get(blank);
        }
        Field field = ReflectionUtils.findField(blank.getClass(), members.javaName());
        return field != null && field.trySetAccessible() ? ReflectionUtils.getField(field, blank) : null;
    }

    static boolean isSet(@Nullable Object value) {
        return value != null
                && !value.equals(false)
                && !value.equals('\0')
                && !(value instanceof Number number && number.doubleValue() == 0);
    }
}
