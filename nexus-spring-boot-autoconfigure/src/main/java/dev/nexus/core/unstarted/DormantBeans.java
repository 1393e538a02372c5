package dev.nexus.core.unstarted;

import dev.nexus.AsRest;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Stops the reading when a customizer would bring a handler, a database or a broker to life. */
final class DormantBeans implements InstantiationAwareBeanPostProcessor {

    private static final List<String> CONNECTIONS = List.of(
            "javax.sql.DataSource",
            "io.r2dbc.spi.ConnectionFactory",
            "jakarta.jms.ConnectionFactory",
            "com.mongodb.client.MongoClient",
            "com.mongodb.reactivestreams.client.MongoClient",
            "org.springframework.amqp.rabbit.connection.ConnectionFactory",
            "org.springframework.data.redis.connection.RedisConnectionFactory");

    private final ConfigurableListableBeanFactory beans;

    DormantBeans(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public @Nullable Object postProcessBeforeInstantiation(Class<?> type, String name) {
        boolean connects =
                ClassUtils.getAllInterfacesForClassAsSet(type).stream().anyMatch(DormantBeans::isConnection);
        if (connects || hasHandlers(type)) {
            List<String> waiting = Arrays.stream(beans.getBeanDefinitionNames())
                    .filter(other -> !other.equals(name) && beans.isCurrentlyInCreation(other))
                    .filter(other -> !other.startsWith("nexus"))
                    .toList();
            throw new ReadingException("""
                    The bean '%s' %s, so the build does not create it, but it is needed to create %s.
                    Jackson and manifest customizers are created without the application. Make their @Bean methods \
                    static, and inject other beans into them with @Lazy or an ObjectProvider.""".formatted(
                            name, connects ? "connects to a server" : "has handlers", String.join(", ", waiting)));
        }
        return null;
    }

    private static boolean isConnection(Class<?> type) {
        return CONNECTIONS.contains(type.getName())
                || Stream.of(type.getInterfaces()).anyMatch(DormantBeans::isConnection);
    }

    private static boolean hasHandlers(Class<?> type) {
        return !type.getName().startsWith("org.springframework.")
                && Stream.of(ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS))
                        .anyMatch(DormantBeans::isHandler);
    }

    private static boolean isHandler(Method method) {
        return MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream()
                .anyMatch(found -> found.getType().getName().startsWith(AsRest.class.getPackageName() + ".As"));
    }
}
