package shop;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import org.springframework.data.annotation.Id;
import org.springframework.data.repository.CrudRepository;
import org.springframework.transaction.annotation.Transactional;

@NexusModule("pets")
public class Pets {

    public record Pet(@Id Long id, String nickName) {}

    Pets(PetRepository repository) {
        throw new IllegalStateException("A handler bean was created");
    }

    @AsRest("GET /pets/{id}")
    @AsQuery
    @Transactional
    public Pet getPet(long id) {
        return new Pet(id, "Rex");
    }
}

interface PetRepository extends CrudRepository<Pets.Pet, Long> {}
