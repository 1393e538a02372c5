package dev.nexus.graphql;

import dev.nexus.graphql.internal.DeclaredHandlers;
import dev.nexus.graphql.internal.engine.SchemaInstaller;
import graphql.execution.instrumentation.Instrumentation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.graphql.execution.DataFetcherExceptionResolver;
import org.springframework.graphql.execution.DefaultExecutionGraphQlService;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.graphql.server.WebGraphQlHandler;
import org.springframework.graphql.server.WebGraphQlInterceptor;

/** The GraphQL beans that Boot and the application declare. */
final class ApplicationGraphQl {

    private final ConfigurableListableBeanFactory beans;

    ApplicationGraphQl(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    @Nullable
    WebGraphQlHandler handler() {
        return beans.getBeanProvider(WebGraphQlHandler.class).getIfAvailable();
    }

    <T> T bean(Class<T> type) {
        return beans.getBean(type);
    }

    /** Tells whether the application has declared a bean in place of Boot's. */
    boolean replaces(Class<?> type) {
        return DeclaredHandlers.declares(beans, type);
    }

    /** Returns the HTTP handlers if the application has declared one in place of Boot's. */
    @Nullable
    DeclaredHandlers httpHandlers() {
        DeclaredHandlers handlers =
                beans.getBeanProvider(DeclaredHandlers.class).getIfAvailable();
        return handlers != null && handlers.exist() ? handlers : null;
    }

    /** Builds a module's schema, with the application's instrumentation but none of its types or controllers. */
    GraphQlSource sourceFor(SchemaInstaller module) {
        GraphQlSource.SchemaResourceBuilder source = GraphQlSource.schemaResourceBuilder()
                .exceptionResolvers(all(DataFetcherExceptionResolver.class))
                .instrumentation(all(Instrumentation.class));
        module.installIn(source);
        return source.build();
    }

    WebGraphQlHandler handlerFor(GraphQlSource source) {
        return WebGraphQlHandler.builder(new DefaultExecutionGraphQlService(source))
                .interceptors(all(WebGraphQlInterceptor.class))
                .build();
    }

    private <T> List<T> all(Class<T> type) {
        return beans.getBeanProvider(type).orderedStream().toList();
    }
}
