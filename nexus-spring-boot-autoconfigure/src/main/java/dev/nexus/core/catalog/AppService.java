package dev.nexus.core.catalog;

import dev.nexus.core.types.Documentation;

/**
 * A bean that has handlers.
 *
 * @param type the bean's own class, never a proxy's
 */
public record AppService(String name, String beanName, Class<?> type, AppModule module, Documentation documentation) {}
