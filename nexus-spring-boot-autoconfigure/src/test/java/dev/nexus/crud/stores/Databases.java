package dev.nexus.crud.stores;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.PlatformTransactionManager;

/**
 * The test's data source, which notes its statements. Boot's data modules stay off the class path, so that no other
 * test's application gets a database.
 */
class Databases {

    private final List<String> statements = Collections.synchronizedList(new ArrayList<>());

    @Bean
    HikariDataSource dataSource(Environment environment) {
        HikariDataSource pool = new HikariDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
                return noting(super.getConnection(), Connection.class);
            }
        };
        pool.setJdbcUrl(environment.getRequiredProperty("test.database"));
        return pool;
    }

    /** Another database's, under the default name. It cannot connect, so a store that picks it fails. */
    @Bean
    @Primary
    PlatformTransactionManager transactionManager() {
        return new DataSourceTransactionManager(new DriverManagerDataSource("jdbc:none"));
    }

    List<String> statementsOf(Runnable work) {
        statements.clear();
        work.run();
        return List.copyOf(statements);
    }

    /** SQL is given either to a connection, to prepare, or to a plain statement. */
    private <J> J noting(J target, Class<J> type) {
        ProxyFactory proxy = new ProxyFactory(target);
        proxy.addAdvice((MethodInterceptor) call -> {
            String method = call.getMethod().getName();
            if (method.equals("prepareStatement") || method.startsWith("execute")) {
                statements.add((String) call.getArguments()[0]);
            }
            Object result = call.proceed();
            return method.equals("createStatement") ? noting((Statement) result, Statement.class) : result;
        });
        return type.cast(proxy.getProxy());
    }
}
