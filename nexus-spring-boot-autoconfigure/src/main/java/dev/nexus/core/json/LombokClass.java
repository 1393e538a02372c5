package dev.nexus.core.json;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** What Lombok has left in a class. Its annotations are in the class file, but reflection does not show them. */
public final class LombokClass {

    private static final ClassValue<LombokClass> CLASSES = new ClassValue<>() {
        @Override
        protected LombokClass computeValue(Class<?> type) {
            return new LombokClass(type);
        }
    };

    private final Set<Parameter> nonNull = new HashSet<>();
    private boolean generated;

    private LombokClass(Class<?> type) {
        try (InputStream file = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
            if (file != null) {
                new ClassReader(file).accept(new Marks(), ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The class file of " + type.getName() + " cannot be read", e);
        }
    }

    /** Tells whether Lombok wrote any method or constructor of the class or its superclasses. */
    public static boolean isGenerated(@Nullable Class<?> type) {
        return type != null
                && !type.getName().startsWith("java.")
                && (CLASSES.get(type).generated || isGenerated(type.getSuperclass()));
    }

    /** Tells whether Lombok's {@code @NonNull} makes this parameter throw at a null. */
    public static boolean refusesNull(Executable code, int index) {
        String signature = code instanceof Method method
                ? method.getName() + Type.getMethodDescriptor(method)
                : "<init>" + Type.getConstructorDescriptor((Constructor<?>) code);
        return CLASSES.get(code.getDeclaringClass()).nonNull.contains(new Parameter(signature, index));
    }

    /** Returns the static method that computes a field's {@code @Builder.Default}, if it has one. */
    public static @Nullable Method builderDefault(Field field) {
        Method method = ReflectionUtils.findMethod(field.getDeclaringClass(), "$default$" + field.getName());
        return method != null && method.trySetAccessible() ? method : null;
    }

    private record Parameter(String signature, int index) {}

    private final class Marks extends ClassVisitor {

        Marks() {
            super(SpringAsmInfo.ASM_VERSION);
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, @Nullable String generic, String @Nullable [] thrown) {
            return new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
                @Override
                public @Nullable AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
                    generated |= annotation.equals("Llombok/Generated;");
                    return null;
                }

                @Override
                public @Nullable AnnotationVisitor visitParameterAnnotation(
                        int index, String annotation, boolean visible) {
                    if (annotation.equals("Llombok/NonNull;")) {
                        nonNull.add(new Parameter(name + descriptor, index));
                    }
                    return null;
                }
            };
        }
    }
}
