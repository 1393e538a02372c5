package dev.nexus.demo.catalog;

import dev.nexus.Use;
import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.jdbc.repository.config.EnableJdbcAuditing;

@Configuration(proxyBeanMethods = false)
@EnableJdbcAuditing
class Inventory {

    @Bean
    @AsCrud(graphql = true, grpc = true, writeRequires = "admin", live = true)
    @Use(AuditLog.class)
    Store<Pet, Long> petStore(PetRepository repository) {
        return Store.of(repository);
    }
}
