package dev.nexus.benchmarks.apps;

import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;

@EnableAutoConfiguration
@Import({TwoModuleApp.Front.class, TwoModuleApp.Pets.class})
public class TwoModuleApp {

    @NexusModule("front")
    public static class Front {

        private final Pets pets;

        Front(Pets pets) {
            this.pets = pets;
        }

        @AsRest("GET /front/{id}")
        public Pet show(int id, int millis) throws InterruptedException {
            return pets.find(id, millis);
        }
    }

    @NexusModule("pets")
    public static class Pets {

        @AsRest("GET /pets/{id}")
        public Pet find(int id, int millis) throws InterruptedException {
            if (millis > 0) {
                Thread.sleep(millis);
            }
            return Pet.numbered(id);
        }
    }
}
