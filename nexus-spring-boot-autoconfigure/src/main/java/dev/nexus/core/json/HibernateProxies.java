package dev.nexus.core.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import org.hibernate.proxy.HibernateProxy;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.Serializers;

/**
 * Writes a proxy as its entity. The proxy has properties of its own, empty fields, and the class that the association
 * declares instead of the entity's.
 */
final class HibernateProxies implements Serializers {

    private HibernateProxies() {}

    static JacksonModule module() {
        return new SimpleModule(HibernateProxies.class.getName()) {
            @Override
            public void setupModule(SetupContext context) {
                context.addSerializers(new HibernateProxies());
            }
        };
    }

    /** Throws if the entity is not loaded and its session has ended. */
    static Object entity(Object value) {
        return value instanceof HibernateProxy proxy
                ? proxy.getHibernateLazyInitializer().getImplementation()
                : value;
    }

    @Override
    public @Nullable ValueSerializer<?> findSerializer(
            SerializationConfig config, JavaType type, BeanDescription.Supplier bean, JsonFormat.Value format) {
        return type.isTypeOrSubTypeOf(HibernateProxy.class)
                ? new SubstituteSerializer(HibernateProxies::entity, null)
                : null;
    }
}
