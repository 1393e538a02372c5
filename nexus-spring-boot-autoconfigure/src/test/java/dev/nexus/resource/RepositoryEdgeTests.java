package dev.nexus.resource;

import static dev.nexus.resource.ResourceApps.RUNNER;
import static dev.nexus.resource.ResourceApps.edgesOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsRest;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import javax.sql.DataSource;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.data.repository.CrudRepository;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;

/** The demo shows the same for Spring Data JDBC. */
@NullUnmarked
class RepositoryEdgeTests {

    @Entity(name = "Book")
    static class Book {

        @Id
        Long id;
    }

    interface Books extends CrudRepository<Book, Long> {}

    static class Library {

        Library(Books books) {}

        @AsRest("GET /books")
        public void list() {}
    }

    @Import(Library.class)
    @EnableJpaRepositories(considerNestedRepositories = true)
    static class Jpa {

        @Bean
        DataSource dataSource() {
            return new DriverManagerDataSource("jdbc:h2:mem:");
        }

        @Bean
        LocalContainerEntityManagerFactoryBean entityManagerFactory(DataSource source) {
            LocalContainerEntityManagerFactoryBean factory = new LocalContainerEntityManagerFactoryBean();
            factory.setDataSource(source);
            factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
            factory.setManagedTypes(PersistenceManagedTypes.of(Book.class.getName()));
            return factory;
        }
    }

    @Test
    void serviceReachesItsDatabaseThroughAJpaRepository() {
        RUNNER.withUserConfiguration(Jpa.class)
                .run(context -> assertThat(edgesOf(context)).containsExactly("service:Library USES resource:db"));
    }
}
