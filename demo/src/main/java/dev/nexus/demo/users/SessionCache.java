package dev.nexus.demo.users;

import dev.nexus.resource.BackingResource;
import dev.nexus.resource.ResourceProvider;
import java.util.List;
import org.springframework.stereotype.Component;

/** Shows {@link Sessions} among the resources. It lives in this process, and so is up whenever that answers. */
@Component
class SessionCache implements ResourceProvider {

    @Override
    public List<BackingResource> resources() {
        return List.of(BackingResource.of("sessions", BackingResource.Kind.CACHE)
                .withDescription("Who is signed in")
                .withDetail("store", "Caffeine")
                .withHealthIndicator("ping")
                .withBeans("sessions"));
    }
}
