package dev.nexus.core.catalog.warehouse.shelves;

import dev.nexus.AsRest;

/** A handler below a package that declares a module. */
public class Deep {

    @AsRest("GET /deep")
    public void deep() {}
}
