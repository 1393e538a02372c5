package app;

import api.Greeting;
import dev.nexus.AsRest;
import dev.nexus.NexusModule;

@NexusModule(value = "greeter", deployAs = "front-svc")
public class Greeter {

    private final Names names;

    Greeter(Names names) {
        this.names = names;
    }

    @AsRest("GET /greeting")
    public Greeting greet() {
        return new Greeting("Hello from " + names.name());
    }
}
