package dev.nexus.core.pipeline;

import dev.nexus.core.binding.DefaultsCheck;
import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.binding.TextInput;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.CatalogReader;
import dev.nexus.core.catalog.CatalogSource;
import dev.nexus.core.catalog.SpecialParameter;
import dev.nexus.core.catalog.UnseenDeclarations;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.thread.Threading;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;
import tools.jackson.databind.json.JsonMapper;

/** Sets up the catalog and the pipelines. */
@AutoConfiguration(after = JacksonAutoConfiguration.class)
@EnableConfigurationProperties(ExecutionProperties.class)
public final class NexusCoreAutoConfiguration {

    @Bean
    @Lazy(false)
    Catalog nexusCatalog(
            ConfigurableListableBeanFactory beanFactory,
            JsonMapper mapper,
            ObjectProvider<SpecialParameter> specials,
            ObjectProvider<CatalogSource> sources,
            ObjectProvider<CatalogCheck> checks) {
        return new CatalogReader(
                        mapper,
                        specials.orderedStream().toList(),
                        sources.orderedStream().toList(),
                        checks.orderedStream().toList())
                .read(beanFactory);
    }

    @Bean
    DefaultsCheck nexusDefaultsCheck(JsonMapper mapper) {
        return new DefaultsCheck(mapper);
    }

    @Bean
    UnseenDeclarations nexusUnseenDeclarations(ConfigurableListableBeanFactory beanFactory, Catalog catalog) {
        return new UnseenDeclarations(beanFactory, catalog);
    }

    @Bean
    JsonInput nexusJsonInput(JsonMapper mapper) {
        return new JsonInput(mapper);
    }

    @Bean
    TextInput nexusTextInput(Catalog catalog, JsonInput json) {
        return new TextInput(catalog.types(), json);
    }

    @Bean
    Failures nexusFailures() {
        return new Failures();
    }

    @Bean
    MiddlewareSteps nexusMiddlewareSteps(BeanFactory beans) {
        return new MiddlewareSteps(beans);
    }

    @Bean
    Shutdown nexusShutdown() {
        return new Shutdown();
    }

    @Bean
    Workers nexusWorkers(ExecutionProperties properties, Environment environment) {
        return new Workers(properties, Threading.VIRTUAL.isActive(environment));
    }

    @Bean
    Pipelines nexusPipelines(
            Catalog catalog,
            JsonMapper mapper,
            BeanFactory beans,
            Workers workers,
            Failures failures,
            Shutdown shutdown,
            ExecutionProperties properties) {
        return new Pipelines(catalog, mapper, beans, workers, failures, shutdown, properties);
    }
}
