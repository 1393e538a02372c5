package dev.nexus.resource;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.PropertyAccessorFactory;

/**
 * Reads where a connection leads from its bean's properties, which pools and drivers name alike but share no type for.
 */
final class ConnectionSettings {

    private static final int MAX_WRAPPERS = 10;

    private ConnectionSettings() {}

    static Map<String, String> jdbc(Object dataSource) {
        Object source = dataSource;
        for (int i = 0; source != null && i < MAX_WRAPPERS; i++) {
            Object url = property(source, "jdbcUrl", "url", "URL");
            if (url != null) {
                // The settings after the address may hold a secret under any name.
                return Map.of("url", Details.masked(url.toString()).replaceFirst("(?s)[?;].*", ""));
            }
            Object target = AopProxyUtils.getSingletonTarget(source);
            source = target != null ? target : property(source, "targetDataSource", "dataSource");
        }
        return Map.of();
    }

    static Map<String, String> redis(Object factory) {
        if (Boolean.TRUE.equals(property(factory, "clusterAware", "redisClusterAware"))) {
            return Map.of("mode", "cluster");
        }
        if (Boolean.TRUE.equals(property(factory, "redisSentinelAware"))) {
            return Map.of("mode", "sentinel");
        }
        Object host = property(factory, "hostName");
        return host == null
                ? Map.of()
                : new TreeMap<>(Map.of(
                        "address",
                        host + ":" + property(factory, "port"),
                        "database",
                        String.valueOf(property(factory, "database"))));
    }

    /** Returns the first of some properties that the bean has a value for. */
    static @Nullable Object property(Object bean, String... names) {
        BeanWrapper properties = PropertyAccessorFactory.forBeanPropertyAccess(bean);
        for (String name : names) {
            try {
                Object value = properties.isReadableProperty(name) ? properties.getPropertyValue(name) : null;
                if (value != null) {
                    return value;
                }
            } catch (RuntimeException | LinkageError e) {
                // A detail that cannot be read is no reason to stop the application.
                LogFactory.getLog(BackingResources.class)
                        .debug("The property " + name + " of " + bean.getClass().getName() + " cannot be read", e);
            }
        }
        return null;
    }
}
