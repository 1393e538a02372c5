package dev.nexus;

import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** Spells a type as lines of {@code public-api.txt}, without what the compiler generates. */
final class ApiSignatures {

    private ApiSignatures() {}

    static Stream<String> of(Class<?> type) {
        Stream<String> members = Stream.of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .<Member>flatMap(Stream::of)
                .filter(ApiSignatures::isPromised)
                .map(member -> "  " + shortened(signature(member)))
                .sorted();
        return Stream.concat(Stream.of(kind(type) + " " + type.getName() + shortened(shape(type))), members);
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "annotation" : type.isSealed() ? "sealed interface" : "interface";
        }
        if (type.isEnum() || type.isRecord()) {
            return type.isEnum() ? "enum" : "record";
        }
        return Modifier.isFinal(type.getModifiers()) ? "final class" : "class";
    }

    private static String shape(Class<?> type) {
        if (type.isEnum()) {
            return listed(Stream.of(type.getEnumConstants()));
        }
        if (type.isRecord()) {
            return listed(Stream.of(type.getRecordComponents())
                    .map(component -> component.getGenericType().getTypeName() + " " + component.getName()));
        }
        if (type.isAnnotation()) {
            return listed(Stream.of(type.getAnnotation(Target.class).value()).sorted());
        }
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .map(parent -> " extends " + parent.getTypeName())
                .collect(Collectors.joining());
    }

    private static String listed(Stream<?> items) {
        return items.map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    }

    private static boolean isPromised(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && !member.isSynthetic()
                && !(member instanceof Method method && ReflectionUtils.isObjectMethod(method))
                && !isImplied(member);
    }

    private static boolean isImplied(Member member) {
        Class<?> type = member.getDeclaringClass();
        if (type.isEnum()) {
            return member instanceof Field || List.of("values", "valueOf").contains(member.getName());
        }
        if (type.isRecord()) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            return member instanceof Constructor<?> constructor
                    ? constructor.getParameterCount() == components.size()
                    : components.stream()
                            .anyMatch(component -> component.getAccessor().equals(member));
        }
        return type.isAnnotationPresent(AutoConfiguration.class) && member instanceof Constructor<?>;
    }

    /** An attribute comes with its default, as a new one without would break the annotation's users. */
    private static String signature(Member member) {
        if (member instanceof Field field) {
            return field.toGenericString();
        }
        Object fallback = member instanceof Method method ? method.getDefaultValue() : null;
        return ((Executable) member).toGenericString().replace("abstract ", "")
                + (fallback == null
                        ? ""
                        : " = "
                                + ObjectUtils.nullSafeToString(fallback)
                                        .replace("\0", "\\0")
                                        .replaceAll("^$", "\"\""));
    }

    private static String shortened(String text) {
        return text.replace("public ", "").replaceAll("\\b(java|dev|org|reactor)(\\.[a-z]+)*\\.", "");
    }
}
