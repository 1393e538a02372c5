package dev.nexus.deploy.internal.manifest;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.deploy.internal.file.Unit;
import dev.nexus.deploy.internal.modules.Placement;
import dev.nexus.server.internal.BasePath;
import java.util.List;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/**
 * One unit as its configuration files alone make it.
 *
 * @param catalog that of the whole application
 */
record UnitView(Environment settings, Placement placement, Catalog catalog) {

    Unit unit() {
        return placement.file().current();
    }

    boolean runs(String bean) {
        return placement.runsIn(moduleOf(bean), unit());
    }

    String moduleOf(String bean) {
        return placement.beans().moduleOf(bean);
    }

    /** Returns the units that it calls. */
    List<String> peers() {
        return placement.links().stream()
                .filter(link -> runs(link.from().name()) && !runs(link.to().name()))
                .map(link -> placement.owners(moduleOf(link.to().name())).get(0).name())
                .distinct()
                .sorted()
                .toList();
    }

    String setting(String property, String otherwise) {
        return Binder.get(settings).bind(property, String.class).orElseGet(() -> otherwise);
    }

    /** Joins parts into a path as a client sends it. */
    String path(String... parts) {
        String joined = BasePath.of(settings) + "/" + String.join("/", parts);
        return joined.replaceAll("/+", "/").replaceAll("(?<=.)/$", "");
    }
}
