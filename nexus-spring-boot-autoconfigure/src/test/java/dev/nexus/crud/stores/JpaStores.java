package dev.nexus.crud.stores;

import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import jakarta.persistence.EntityManagerFactory;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.config.EnableJpaAuditing;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.ListCrudRepository;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;

@Configuration(proxyBeanMethods = false)
@EnableJpaAuditing
@EnableJpaRepositories(considerNestedRepositories = true, transactionManagerRef = "ownTransactions")
class JpaStores {

    interface Notes extends JpaRepository<JpaEntities.Note, UUID> {}

    interface Counters extends CrudRepository<JpaEntities.Counter, Long> {}

    interface Tokens extends ListCrudRepository<JpaEntities.Token, UUID> {}

    interface Labels extends JpaRepository<JpaEntities.Label, String> {}

    interface Tickets extends CrudRepository<JpaEntities.Ticket, Long> {}

    @Bean
    LocalContainerEntityManagerFactoryBean entityManagerFactory(DataSource source) {
        LocalContainerEntityManagerFactoryBean factory = new LocalContainerEntityManagerFactoryBean();
        factory.setDataSource(source);
        factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
        factory.setManagedTypes(PersistenceManagedTypes.of(
                Stream.of(JpaEntities.class.getClasses()).map(Class::getName).toArray(String[]::new)));
        factory.setJpaPropertyMap(Map.of("hibernate.hbm2ddl.auto", "create-only"));
        return factory;
    }

    @Bean
    JpaTransactionManager ownTransactions(EntityManagerFactory factory) {
        return new JpaTransactionManager(factory);
    }

    @Bean
    @AsCrud(graphql = true)
    Store<JpaEntities.Note, UUID> notes(Notes repository) {
        return Store.of(repository);
    }

    @Bean
    @AsCrud
    Store<JpaEntities.Counter, Long> counters(Counters repository) {
        return Store.of(repository);
    }

    @Bean
    @AsCrud
    Store<JpaEntities.Token, UUID> tokens(@Lazy Tokens repository) {
        return Store.of(repository);
    }

    @Bean
    @AsCrud
    Store<JpaEntities.Label, String> labels(Labels repository) {
        return Store.of(repository);
    }

    @Bean
    @AsCrud
    Store<JpaEntities.Ticket, Long> tickets(Tickets repository) {
        return Store.of(repository);
    }
}
