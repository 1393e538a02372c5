package dev.nexus.resource;

import static dev.nexus.resource.ResourceApps.RUNNER;
import static dev.nexus.resource.ResourceApps.resourcesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.zaxxer.hikari.HikariDataSource;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.resource.BackingResource.Kind;
import io.r2dbc.spi.Connection;
import io.r2dbc.spi.ConnectionFactory;
import io.r2dbc.spi.ConnectionFactoryMetadata;
import io.r2dbc.spi.ConnectionFactoryOptions;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.reactivestreams.Publisher;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.context.annotation.Bean;
import org.springframework.data.redis.connection.RedisStandaloneConfiguration;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;

@NullUnmarked
class ResourceDiscoveryTests {

    public static class ReactiveDatabase implements ConnectionFactory {

        public ConnectionFactoryOptions getOptions() {
            return ConnectionFactoryOptions.parse("r2dbc:postgresql://sa:hunter2@db.invalid:5432/shop");
        }

        @Override
        public Publisher<? extends Connection> create() {
            throw new AssertionError("Connected");
        }

        @Override
        public ConnectionFactoryMetadata getMetadata() {
            return () -> "PostgreSQL";
        }
    }

    static class Everything {

        @Bean
        HikariDataSource dataSource() {
            HikariDataSource pool = new HikariDataSource();
            pool.setJdbcUrl("jdbc:h2:mem:shop;PASSWORD=hunter2");
            return pool;
        }

        @Bean
        DataSource wrapper(HikariDataSource dataSource) {
            return new LazyConnectionDataSourceProxy(dataSource);
        }

        @Bean
        DataSource reporting() {
            return new LazyConnectionDataSourceProxy(new DriverManagerDataSource("jdbc:h2:mem:reports"));
        }

        @Bean
        ConnectionFactory connectionFactory() {
            return new ReactiveDatabase();
        }

        @Bean
        LettuceConnectionFactory redisConnectionFactory() {
            RedisStandaloneConfiguration server = new RedisStandaloneConfiguration("cache.invalid", 7000);
            server.setPassword("hunter2");
            LettuceConnectionFactory factory = new LettuceConnectionFactory(server);
            factory.setEarlyStartup(false);
            factory.setAutoStartup(false);
            return factory;
        }
    }

    private static ResourceProvider providing(BackingResource... resources) {
        return () -> List.of(resources);
    }

    private static DataSource unconnected() {
        return new DriverManagerDataSource("jdbc:none");
    }

    @Test
    void connectionsAreFoundWithoutConnecting() {
        RUNNER.withUserConfiguration(Everything.class).run(context -> {
            assertThat(resourcesOf(context).values())
                    .map(BackingResources.Entry::resource)
                    .extracting(
                            BackingResource::name,
                            BackingResource::kind,
                            BackingResource::healthIndicator,
                            BackingResource::details)
                    .containsExactlyInAnyOrder(
                            tuple("db", Kind.DATABASE, "db/dataSource", Map.of("url", "jdbc:h2:mem:shop")),
                            tuple("reporting", Kind.DATABASE, "db/reporting", Map.of("url", "jdbc:h2:mem:reports")),
                            tuple(
                                    "r2dbc",
                                    Kind.DATABASE,
                                    "r2dbc",
                                    Map.of(
                                            "product",
                                            "PostgreSQL",
                                            "host",
                                            "db.invalid",
                                            "port",
                                            "5432",
                                            "database",
                                            "shop")),
                            tuple(
                                    "redis",
                                    Kind.CACHE,
                                    "redis",
                                    Map.of("address", "cache.invalid:7000", "database", "0")));
            assertThat(context.getBean(HikariDataSource.class).isRunning()).isFalse();
        });
    }

    @Test
    void redisKeepsItsNameOnVirtualThreads() {
        RUNNER.withBean(
                        "redisConnectionFactoryVirtualThreads",
                        LettuceConnectionFactory.class,
                        () -> new Everything().redisConnectionFactory())
                .run(context -> assertThat(resourcesOf(context)).containsOnlyKeys("redis"));
    }

    @Test
    void librariesMayBeAbsent() {
        RUNNER.withClassLoader(new FilteredClassLoader("io.r2dbc", "org.springframework.data.redis"))
                .run(context -> assertThat(resourcesOf(context)).isEmpty());
    }

    @Test
    void declaredResourceReplacesTheOneFoundInItsBean() {
        RUNNER.withBean("dataSource", DataSource.class, ResourceDiscoveryTests::unconnected)
                .withInitializer(context -> context.getBeanFactory().registerAlias("dataSource", "main"))
                .withBean(
                        ResourceProvider.class,
                        () -> providing(
                                BackingResource.of("shop", Kind.DATABASE).withBeans("main")))
                .run(context -> assertThat(resourcesOf(context)).containsOnlyKeys("shop"));
    }

    @Test
    void foundResourcesThatWouldShareANameBothShow() {
        RUNNER.withBean("dataSource", DataSource.class, ResourceDiscoveryTests::unconnected)
                .withBean("db", DataSource.class, ResourceDiscoveryTests::unconnected)
                .run(context -> assertThat(resourcesOf(context)).containsOnlyKeys("db", "db-2"));
    }

    @Test
    void faultsOfProvidersAreReportedTogether() {
        RUNNER.withBean("dataSource", DataSource.class, ResourceDiscoveryTests::unconnected)
                .withBean(
                        "one",
                        ResourceProvider.class,
                        () -> providing(BackingResource.of("twin", Kind.OTHER), BackingResource.of("a,b", Kind.OTHER)))
                .withBean(
                        "two",
                        ResourceProvider.class,
                        () -> providing(
                                BackingResource.of("twin", Kind.OTHER).withBeans("nobody"),
                                BackingResource.of("db", Kind.OTHER)))
                .run(context -> assertThat(context.getStartupFailure())
                        .isInstanceOf(WiringException.class)
                        .hasMessageContainingAll(
                                "'a,b' is not a name",
                                "'twin' is also declared by the bean 'one'",
                                "'nobody', which does not exist",
                                "withBeans(\"dataSource\")"));
    }
}
