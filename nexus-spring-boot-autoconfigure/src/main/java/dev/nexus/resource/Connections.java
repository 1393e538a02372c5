package dev.nexus.resource;

import dev.nexus.resource.BackingResource.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.SimpleAutowireCandidateResolver;
import org.springframework.util.ClassUtils;

/** Finds the data sources and connection factories among the beans. It opens no connection. */
final class Connections {

    private static final List<Technology> TECHNOLOGIES = List.of(
            new Technology(
                    "db", "dataSource", Kind.DATABASE, ConnectionSettings::jdbc, List.of("javax.sql.DataSource")),
            new Technology(
                    "r2dbc",
                    "connectionFactory",
                    Kind.DATABASE,
                    factory -> R2dbcSettings.of(factory),
                    List.of("io.r2dbc.spi.ConnectionFactory")),
            new Technology(
                    "redis",
                    "redisConnectionFactory(VirtualThreads)?",
                    Kind.CACHE,
                    ConnectionSettings::redis,
                    List.of(
                            "org.springframework.data.redis.connection.RedisConnectionFactory",
                            "org.springframework.data.redis.connection.ReactiveRedisConnectionFactory")));

    private Connections() {}

    static List<BackingResource> in(ConfigurableListableBeanFactory beans) {
        List<BackingResource> found = new ArrayList<>();
        for (Technology technology : TECHNOLOGIES) {
            Map<String, Object> connections = technology.beansIn(beans);
            connections.forEach((name, connection) -> {
                // One that routes to others or wraps them is no resource of its own.
                if (BeanGraph.injectedInto(name, beans).noneMatch(connections::containsKey)) {
                    found.add(technology.describe(name, connection, connections.size() == 1));
                }
            });
        }
        return found;
    }

    /**
     * One kind of connection.
     *
     * @param indicator Boot's health indicator for it, which has a part per bean if there are several
     * @param usualBean a pattern for the name of the bean that Boot defines
     */
    private record Technology(
            String indicator,
            String usualBean,
            Kind kind,
            Function<Object, Map<String, String>> settings,
            List<String> types) {

        Map<String, Object> beansIn(ConfigurableListableBeanFactory beans) {
            Map<String, Object> found = new TreeMap<>();
            for (String type : types) {
                if (ClassUtils.isPresent(type, beans.getBeanClassLoader())) {
                    found.putAll(SimpleAutowireCandidateResolver.resolveAutowireCandidates(
                            beans, ClassUtils.resolveClassName(type, beans.getBeanClassLoader()), false, true));
                }
            }
            return found;
        }

        BackingResource describe(String bean, Object connection, boolean only) {
            BackingResource resource = BackingResource.of(bean.matches(usualBean) ? indicator : bean, kind)
                    .withBeans(bean)
                    .withHealthIndicator(only ? indicator : indicator + "/" + bean);
            for (Map.Entry<String, String> setting : settings.apply(connection).entrySet()) {
                resource = resource.withDetail(setting.getKey(), setting.getValue());
            }
            return resource;
        }
    }
}
