package dev.nexus.core.pipeline;

import dev.nexus.core.binding.ControllerFormats;
import dev.nexus.core.binding.DefaultsCheck;
import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.binding.TextFormats;
import dev.nexus.core.binding.TextInput;
import dev.nexus.core.binding.Wording;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.CatalogReader;
import dev.nexus.core.catalog.CatalogSource;
import dev.nexus.core.catalog.SpecialParameter;
import dev.nexus.core.catalog.UnseenDeclarations;
import dev.nexus.core.json.WireMapper;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.thread.Threading;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;
import tools.jackson.databind.json.JsonMapper;

/** Sets up the catalog and the pipelines. */
@AutoConfiguration(after = JacksonAutoConfiguration.class)
@EnableConfigurationProperties(ExecutionProperties.class)
public final class NexusCoreAutoConfiguration {

    @Bean
    WireMapper nexusWireMapper(JsonMapper application) {
        return new WireMapper(application);
    }

    @Bean
    @Lazy(false)
    Catalog nexusCatalog(
            ConfigurableListableBeanFactory beanFactory,
            WireMapper wire,
            ObjectProvider<SpecialParameter> specials,
            ObjectProvider<CatalogSource> sources,
            ObjectProvider<CatalogCheck> checks) {
        return new CatalogReader(
                        wire.mapper(),
                        specials.orderedStream().toList(),
                        sources.orderedStream().toList(),
                        checks.orderedStream().toList())
                .read(beanFactory);
    }

    @Bean
    DefaultsCheck nexusDefaultsCheck(WireMapper wire) {
        return new DefaultsCheck(wire.mapper());
    }

    @Bean
    UnseenDeclarations nexusUnseenDeclarations(ConfigurableListableBeanFactory beanFactory, Catalog catalog) {
        return new UnseenDeclarations(beanFactory, catalog);
    }

    @Bean
    JsonInput nexusJsonInput(WireMapper wire) {
        return new JsonInput(wire.mapper());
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
    @Lazy
    @Fallback
    TextFormats nexusPlainTextFormats(ApplicationContext context) {
        return ControllerFormats.ofBeans(context);
    }

    @Bean
    Wording nexusWording(ApplicationContext messages) {
        return new Wording(messages);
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
            WireMapper wire,
            BeanFactory beans,
            Workers workers,
            Failures failures,
            Shutdown shutdown,
            ExecutionProperties properties) {
        return new Pipelines(catalog, wire.mapper(), beans, workers, failures, shutdown, properties);
    }
}
