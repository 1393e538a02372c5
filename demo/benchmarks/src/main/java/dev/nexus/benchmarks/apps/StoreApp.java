package dev.nexus.benchmarks.apps;

import com.sun.management.ThreadMXBean;
import com.zaxxer.hikari.HikariDataSource;
import dev.nexus.AsRest;
import dev.nexus.crud.AsCrud;
import dev.nexus.crud.ListOptions;
import dev.nexus.crud.ListPage;
import dev.nexus.crud.Store;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.data.annotation.Id;
import org.springframework.data.jdbc.repository.config.AbstractJdbcConfiguration;
import org.springframework.data.jdbc.repository.config.EnableJdbcRepositories;
import org.springframework.data.relational.core.mapping.Table;
import org.springframework.data.repository.ListCrudRepository;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;

/**
 * A resource on Spring Data JDBC. It is wired by hand, since Boot's modules would give every measured app a database.
 */
@EnableAutoConfiguration
@EnableJdbcRepositories(considerNestedRepositories = true)
@Import({AbstractJdbcConfiguration.class, StoreApp.Probes.class})
public class StoreApp {

    @Table
    public record Item(@Id long id, String name, int price) {}

    interface Items extends ListCrudRepository<Item, Long> {}

    @Bean
    @AsCrud
    Store<Item, Long> items(Items repository) {
        return Store.of(repository);
    }

    @Bean
    HikariDataSource dataSource(Environment environment) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(environment.getRequiredProperty("database"));
        return pool;
    }

    @Bean
    NamedParameterJdbcTemplate jdbc(DataSource source) {
        return new NamedParameterJdbcTemplate(source);
    }

    @Bean
    JdbcTransactionManager transactionManager(DataSource source) {
        return new JdbcTransactionManager(source);
    }

    static class Probes {

        private final Items repository;

        /** By thread id, so that a thread's share still counts after it has ended. */
        private final Map<Long, Long> allocated = new HashMap<>();

        Probes(Items repository) {
            this.repository = repository;
        }

        @AsRest("GET /cut-in-memory")
        public ListPage<Item> cutInMemory() {
            List<Item> all = repository.findAll();
            return ListPage.of(all.subList(0, 20), all.size(), new ListOptions(20, 0, List.of()));
        }

        @AsRest("GET /allocated")
        public synchronized long allocatedBytes() {
            ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
            for (long id : threads.getAllThreadIds()) {
                allocated.merge(id, Math.max(threads.getThreadAllocatedBytes(id), 0), Math::max);
            }
            return allocated.values().stream().mapToLong(Long::longValue).sum();
        }
    }
}
