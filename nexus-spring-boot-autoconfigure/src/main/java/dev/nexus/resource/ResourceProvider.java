package dev.nexus.resource;

import java.util.List;

/**
 * A bean that declares resources beyond those that Nexus finds. What depends on this bean uses each of its resources,
 * except those that name {@linkplain BackingResource#withBeans beans of their own}.
 */
@FunctionalInterface
public interface ResourceProvider {

    /** Is called once, after all beans exist. Names must be unique in the application. */
    List<BackingResource> resources();
}
