package app;

import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import dev.nexus.deploy.NeedsService;
import org.springframework.beans.factory.annotation.Value;

@NexusModule(value = "names", deployAs = "names-svc")
@NeedsService(value = "db", kind = "postgres")
public class Names {

    private final String unit;

    Names(@Value("${nexus.deployment:monolith}") String unit) {
        this.unit = unit;
    }

    @AsRest("GET /name")
    public String name() {
        return unit;
    }
}
