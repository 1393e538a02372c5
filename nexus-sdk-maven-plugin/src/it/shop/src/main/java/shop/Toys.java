package shop;

import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.annotation.Id;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.PagingAndSortingRepository;

@Configuration
public class Toys {

    public record Toy(@Id Long id, String name) {}

    @Bean
    @AsCrud
    Store<Toy, Long> toyStore(ToyRepository repository) {
        return Store.of(repository);
    }
}

interface ToyRepository extends CrudRepository<Toys.Toy, Long>, PagingAndSortingRepository<Toys.Toy, Long> {}
