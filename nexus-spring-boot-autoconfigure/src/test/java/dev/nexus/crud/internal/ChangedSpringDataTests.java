package dev.nexus.crud.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.core.wiring.WiringException;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.data.jdbc.repository.support.SimpleJdbcRepository;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.transaction.interceptor.TransactionInterceptor;

class ChangedSpringDataTests {

    @Test
    void repositoryWithoutTheKnownPartsStopsStartUp() {
        ProxyFactory hollow = new ProxyFactory(new SpringObjenesis().newInstance(SimpleJdbcRepository.class));
        hollow.addAdvice(new TransactionInterceptor());
        RepositoryParts<Object, Object> parts = RepositoryParts.of(hollow.getProxy());

        assertThatThrownBy(parts::rows)
                .isInstanceOf(WiringException.class)
                .hasMessageContainingAll("SimpleJdbcRepository", "finds no PersistentEntity in this version");
        assertThatThrownBy(parts::beans)
                .isInstanceOf(WiringException.class)
                .hasMessageContainingAll("TransactionInterceptor", "finds no BeanFactory in this version");
    }
}
