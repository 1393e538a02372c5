package dev.nexus.core.paging;

import dev.nexus.core.catalog.SpecialParameter;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.data.domain.Pageable;

/** Lets handlers take a {@code Pageable} or a {@code Sort}. */
@AutoConfiguration
@ConditionalOnClass(Pageable.class)
public final class NexusPagingAutoConfiguration {

    @Bean
    SpecialParameter nexusPagingParameters(Environment environment, BeanFactory beans) {
        return new PagingParameters(Binder.get(environment), beans);
    }
}
