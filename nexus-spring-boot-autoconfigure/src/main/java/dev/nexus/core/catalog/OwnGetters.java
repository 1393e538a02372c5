package dev.nexus.core.catalog;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import dev.nexus.NexusException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;

/**
 * Derives from the application's mapper one that writes a declared error as its own getters. Of any other exception,
 * wherever it meets one, that mapper writes nothing.
 */
final class OwnGetters {

    private final Set<Class<?>> declared = ConcurrentHashMap.newKeySet();
    private final Supplier<JsonMapper> mapper;

    OwnGetters(JsonMapper application) {
        this.mapper = SingletonSupplier.of(() -> application
                .rebuild()
                .addModule(new SimpleModule(OwnGetters.class.getName()).setSerializerModifier(new Filter()))
                .addMixIn(NexusException.class, PublicMembers.class)
                .disable(SerializationFeature.WRAP_ROOT_VALUE, SerializationFeature.FAIL_ON_EMPTY_BEANS)
                .build());
    }

    JsonMapper mapperFor(Class<?> error) {
        declared.add(error);
        return mapper.get();
    }

    private static boolean isOwn(AnnotatedMember member) {
        boolean overrides = member.getMember() instanceof Method getter
                && ReflectionUtils.findMethod(NexusException.class, getter.getName()) != null;
        return !overrides && !member.getDeclaringClass().isAssignableFrom(NexusException.class);
    }

    private static boolean holdsExceptions(JavaType type) {
        return type.isThrowable() || (type.getContentType() != null && holdsExceptions(type.getContentType()));
    }

    private final class Filter extends ValueSerializerModifier {

        @Override
        public List<BeanPropertyWriter> changeProperties(
                SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> properties) {
            if (!bean.getType().isThrowable()) {
                return properties;
            }
            List<BeanPropertyWriter> own = new ArrayList<>(properties);
            own.removeIf(property -> !declared.contains(bean.getBeanClass())
                    || !isOwn(property.getMember())
                    || holdsExceptions(property.getType()));
            return own;
        }
    }

    /** A mapper that is set to write private fields would fail on those of {@code Throwable}. */
    @JsonAutoDetect(
            fieldVisibility = JsonAutoDetect.Visibility.PUBLIC_ONLY,
            getterVisibility = JsonAutoDetect.Visibility.PUBLIC_ONLY,
            isGetterVisibility = JsonAutoDetect.Visibility.PUBLIC_ONLY)
    private interface PublicMembers {}
}
