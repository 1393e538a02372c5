package dev.nexus.crud;

import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;

/** Sets up the resources that {@code @AsCrud} declares. */
@AutoConfiguration
public final class NexusCrudAutoConfiguration {

    @Bean
    CrudSource nexusCrudSource() {
        return new CrudSource();
    }

    @Bean
    static LiveStores nexusLiveStores(ConfigurableListableBeanFactory beans) {
        return new LiveStores(beans);
    }

    @Bean
    static RepositoryStoreCheck nexusRepositoryStoreCheck(ConfigurableListableBeanFactory beans) {
        return new RepositoryStoreCheck(beans);
    }
}
