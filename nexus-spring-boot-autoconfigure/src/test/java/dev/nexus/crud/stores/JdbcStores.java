package dev.nexus.crud.stores;

import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.data.jdbc.repository.config.AbstractJdbcConfiguration;
import org.springframework.data.jdbc.repository.config.EnableJdbcAuditing;
import org.springframework.data.jdbc.repository.config.EnableJdbcRepositories;
import org.springframework.data.relational.core.mapping.event.BeforeConvertCallback;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.ListCrudRepository;
import org.springframework.data.repository.PagingAndSortingRepository;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;

@Configuration(proxyBeanMethods = false)
@EnableJdbcAuditing
@EnableJdbcRepositories(considerNestedRepositories = true, transactionManagerRef = "ownTransactions")
class JdbcStores extends AbstractJdbcConfiguration {

    static final int NUMBERED_BY_CALLBACK = 77;

    interface Notes extends CrudRepository<Records.Note, UUID>, PagingAndSortingRepository<Records.Note, UUID> {}

    interface Counters extends CrudRepository<Records.Counter, Long> {}

    interface Tokens extends ListCrudRepository<Records.Token, UUID> {}

    interface Labels extends ListCrudRepository<Records.Label, String> {}

    interface Tickets extends CrudRepository<Records.Ticket, Long> {}

    interface TicketReader extends PagingAndSortingRepository<Records.Ticket, Long> {}

    @Override
    protected Collection<String> getMappingBasePackages() {
        return List.of();
    }

    @Bean
    NamedParameterJdbcTemplate jdbc(DataSource source) {
        return new NamedParameterJdbcTemplate(source);
    }

    @Bean
    JdbcTransactionManager ownTransactions(DataSource source) {
        return new JdbcTransactionManager(source);
    }

    @Bean
    BeforeConvertCallback<Records.Label> labelIds() {
        return label -> label.id() == null && label.amount() == NUMBERED_BY_CALLBACK
                ? new Records.Label("L-1", label.amount(), label.createdAt())
                : label;
    }

    @Bean
    @AsCrud(graphql = true)
    Store<Records.Note, UUID> notes(Notes repository) {
        return Store.of(repository);
    }

    @Bean
    @AsCrud
    Store<Records.Counter, Long> counters(Counters repository) {
        return Store.of(repository);
    }

    @Bean
    @AsCrud
    Store<Records.Token, UUID> tokens(@Lazy Tokens repository) {
        return Store.of(repository);
    }

    @Bean
    @AsCrud
    Store<Records.Label, String> labels(Labels repository) {
        return Store.of(repository);
    }

    @Bean
    @AsCrud
    Store<Records.Ticket, Long> tickets(Tickets repository) {
        return Store.of(repository);
    }
}
