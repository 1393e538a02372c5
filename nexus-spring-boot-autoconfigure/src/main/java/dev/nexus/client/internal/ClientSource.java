package dev.nexus.client.internal;

import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.core.catalog.Catalog;
import org.jspecify.annotations.Nullable;

/**
 * A bean that holds what the client is made from. Creating it creates no application bean but the Jackson and manifest
 * customizers, so a build can ask for it without starting the application.
 *
 * @param served what the running application shows: the full manifest, or only the auth flows
 * @param clientPath where the client's files are served, from the server's root
 * @param title the application's name
 * @param version the application's version, if it has one
 */
public record ClientSource(
        Catalog catalog,
        Manifest full,
        Manifest served,
        String clientPath,
        String title,
        @Nullable String version) {}
