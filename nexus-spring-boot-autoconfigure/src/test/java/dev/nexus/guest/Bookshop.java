package dev.nexus.guest;

import dev.nexus.support.RunningApp;
import graphql.scalars.ExtendedScalars;
import jakarta.persistence.EntityManagerFactory;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.graphql.execution.RuntimeWiringConfigurer;
import org.springframework.graphql.server.WebGraphQlInterceptor;
import org.springframework.http.HttpMethod;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabase;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.userdetails.ReactiveUserDetailsService;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.web.reactive.config.BlockingExecutionConfigurer;
import org.springframework.web.reactive.config.CorsRegistry;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Mono;

/** An application that was written without Nexus. */
@Configuration(proxyBeanMethods = false)
@EnableTransactionManagement
@EnableReactiveMethodSecurity
@EnableJpaRepositories(considerNestedRepositories = true)
@Import({
    RunningApp.AutoConfigured.class,
    Books.class,
    BookController.class,
    BookController.Advice.class,
    BookGraph.class
})
class Bookshop {

    @Bean
    EmbeddedDatabase dataSource() {
        return new EmbeddedDatabaseBuilder()
                .setType(EmbeddedDatabaseType.H2)
                .generateUniqueName(true)
                .build();
    }

    @Bean
    LocalContainerEntityManagerFactoryBean entityManagerFactory(DataSource source) {
        LocalContainerEntityManagerFactoryBean factory = new LocalContainerEntityManagerFactoryBean();
        factory.setDataSource(source);
        factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
        factory.setManagedTypes(PersistenceManagedTypes.of(Books.Book.class.getName()));
        factory.setJpaPropertyMap(Map.of("hibernate.hbm2ddl.auto", "create-only"));
        return factory;
    }

    @Bean
    JpaTransactionManager transactionManager(EntityManagerFactory factory) {
        return new JpaTransactionManager(factory);
    }

    @Bean
    ThreadPoolTaskExecutor applicationTaskExecutor() {
        ThreadPoolTaskExecutor executor = new ThreadPoolTaskExecutor();
        executor.setThreadNamePrefix("bookshop-");
        return executor;
    }

    @Bean
    SecurityWebFilterChain security(ServerHttpSecurity http) {
        return http.csrf(ServerHttpSecurity.CsrfSpec::disable)
                .httpBasic(Customizer.withDefaults())
                .authorizeExchange(paths -> paths.pathMatchers(HttpMethod.OPTIONS)
                        .permitAll()
                        .pathMatchers("/api/staff/**", "/actuator/metrics/**")
                        .hasRole("STAFF")
                        .pathMatchers("/api/**")
                        .authenticated()
                        .anyExchange()
                        .permitAll())
                .build();
    }

    @Bean
    ReactiveUserDetailsService users() {
        return name -> Mono.just(User.withUsername(name)
                .password("{noop}secret")
                .roles(name.toUpperCase(Locale.ROOT))
                .build());
    }

    @Bean
    WebFilter branchHeader() {
        return (exchange, chain) -> {
            exchange.getResponse().getHeaders().add("X-Branch", "Leith");
            return chain.filter(exchange);
        };
    }

    @Bean
    WebFluxConfigurer web(AsyncTaskExecutor applicationTaskExecutor) {
        return new WebFluxConfigurer() {

            @Override
            public void addCorsMappings(CorsRegistry registry) {
                registry.addMapping("/api/**").allowedOrigins("https://shop.example");
            }

            @Override
            public void configureBlockingExecution(BlockingExecutionConfigurer blocking) {
                blocking.setExecutor(applicationTaskExecutor);
            }
        };
    }

    @Bean
    RouterFunction<ServerResponse> echo() {
        return RouterFunctions.route()
                .GET("/echo/{word}", request -> ServerResponse.ok().bodyValue(request.pathVariable("word")))
                .build();
    }

    @Bean
    RuntimeWiringConfigurer money() {
        return wiring -> wiring.scalar(ExtendedScalars.GraphQLBigDecimal.transform(scalar -> scalar.name("Money")));
    }

    @Bean
    WebGraphQlInterceptor graphHeader() {
        return (request, chain) -> chain.next(request)
                .doOnNext(response -> response.getResponseHeaders().add("X-Graph", "seen"));
    }
}
