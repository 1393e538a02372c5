package dev.nexus.benchmarks.pages;

import dev.nexus.benchmarks.harness.BenchmarkException;
import java.sql.SQLException;
import java.util.Objects;
import org.h2.tools.Server;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A table in an H2 server in this JVM, so that the database's heap is no part of the measured application's. */
final class ItemTable implements AutoCloseable {

    private final Server server;
    private final SingleConnectionDataSource connection = new SingleConnectionDataSource("jdbc:h2:mem:items", true);
    private final JdbcTemplate jdbc = new JdbcTemplate(connection);

    ItemTable() {
        System.setProperty("h2.bindAddress", "127.0.0.1");
        jdbc.execute("create table item (id bigint primary key, name varchar(60) not null, price int not null)");
        try {
            server = Server.createTcpServer("-tcpPort", "0").start();
        } catch (SQLException e) {
            throw new BenchmarkException("The database did not start", e);
        }
    }

    String url() {
        return "jdbc:h2:tcp://127.0.0.1:" + server.getPort() + "/mem:items";
    }

    /** Refills the table, and starts the count of queries again. */
    void fill(int rows) {
        jdbc.execute("set query_statistics false");
        jdbc.execute("truncate table item");
        jdbc.update("insert into item select x, 'Item number ' || x, mod(x, 997) from system_range(1, ?)", rows);
        jdbc.execute("set query_statistics true");
    }

    /** Returns how many statements the database has run on the table since it was filled. */
    long queries() {
        return Objects.requireNonNull(jdbc.queryForObject(
                "select coalesce(sum(execution_count), 0) from information_schema.query_statistics"
                        + " where upper(sql_statement) like ?",
                Long.class,
                "%ITEM%"));
    }

    @Override
    public void close() {
        server.stop();
        connection.destroy();
    }
}
