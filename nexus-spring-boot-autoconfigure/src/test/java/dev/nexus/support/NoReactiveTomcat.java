package dev.nexus.support;

import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;

/** Tomcat is on the tests' class path for the servlet host. A WebFlux application would not have it beside Netty. */
public final class NoReactiveTomcat implements AutoConfigurationImportFilter {

    @Override
    public boolean[] match(String[] names, AutoConfigurationMetadata metadata) {
        boolean[] kept = new boolean[names.length];
        for (int i = 0; i < names.length; i++) {
            kept[i] = names[i] == null || !names[i].contains(".TomcatReactive");
        }
        return kept;
    }
}
