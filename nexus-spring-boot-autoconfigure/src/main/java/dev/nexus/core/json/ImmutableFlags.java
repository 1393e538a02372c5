package dev.nexus.core.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.module.SimpleModule;

/**
 * Jackson writes a field {@code boolean isActive} as {@code active}, but without a setter reads it as {@code isActive}.
 * This reads both, so that the flag survives the way to a subscriber or another module.
 */
final class ImmutableFlags extends NopAnnotationIntrospector {

    private static final long serialVersionUID = 1L;
    private static final Pattern FLAG = Pattern.compile("is[A-Z].*");

    private final boolean writeAsRead;

    private ImmutableFlags(boolean writeAsRead) {
        this.writeAsRead = writeAsRead;
    }

    /** With {@code writeAsRead} it also writes {@code isActive}, which is what a handler's schema asks for. */
    static JacksonModule module(boolean writeAsRead) {
        return new SimpleModule(ImmutableFlags.class.getName()) {
            @Override
            public void setupModule(SetupContext context) {
                context.appendAnnotationIntrospector(new ImmutableFlags(writeAsRead));
            }
        };
    }

    @Override
    public @Nullable String findImplicitPropertyName(MapperConfig<?> config, AnnotatedMember member) {
        return writeAsRead
                        && config instanceof SerializationConfig
                        && member.getMember() instanceof Method getter
                        && getter.getParameterCount() == 0
                        && isFlag(getter.getDeclaringClass(), getter.getName())
                        && LombokClass.isGenerated(getter.getDeclaringClass())
                ? getter.getName()
                : null;
    }

    @Override
    public @Nullable List<PropertyName> findPropertyAliases(MapperConfig<?> config, Annotated place) {
        if (place.hasAnnotation(JsonProperty.class)) {
            return null;
        }
        if (place instanceof AnnotatedParameter parameter && parameter.getMember() instanceof Executable creator) {
            return alias(config, creator.getDeclaringClass(), creator.getParameters()[parameter.getIndex()].getName());
        }
        if (place.getAnnotated() instanceof Method builder
                && builder.getParameterCount() == 1
                && builder.getDeclaringClass().getEnclosingClass() != null) {
            String name = StringUtils.uncapitalize(builder.getName().replaceFirst("^(with|set)(?=Is)", ""));
            return alias(config, builder.getDeclaringClass().getEnclosingClass(), name);
        }
        return null;
    }

    private static @Nullable List<PropertyName> alias(MapperConfig<?> config, Class<?> owner, String name) {
        if (!isFlag(owner, name)) {
            return null;
        }
        JsonNaming own = owner.getAnnotation(JsonNaming.class);
        PropertyNamingStrategy naming =
                own != null ? BeanUtils.instantiateClass(own.value()) : config.getPropertyNamingStrategy();
        String written = withoutPrefix(name);
        return List.of(PropertyName.construct(naming == null ? written : naming.nameForField(config, null, written)));
    }

    private static boolean isFlag(Class<?> owner, String name) {
        if (owner.isRecord() || !FLAG.matcher(name).matches()) {
            return false;
        }
        Field field = ReflectionUtils.findField(owner, name, boolean.class);
        return field != null
                && ReflectionUtils.findMethod(owner, name) != null
                && ReflectionUtils.findMethod(owner, "set" + name.substring(2), boolean.class) == null
                && ReflectionUtils.findField(owner, withoutPrefix(name)) == null
                && Stream.of(owner.getDeclaredConstructors())
                        .flatMap(constructor -> Stream.of(constructor.getParameters()))
                        .noneMatch(parameter -> parameter.getName().equals(withoutPrefix(name)));
    }

    private static String withoutPrefix(String name) {
        return StringUtils.uncapitalize(name.substring(2));
    }
}
