package dev.nexus.support;

import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;

/** Tomcat, and part of Jetty, are on the tests' class path. An application would have only its own server. */
public final class NoReactiveTomcat implements AutoConfigurationImportFilter {

    @Override
    public boolean[] match(String[] names, AutoConfigurationMetadata metadata) {
        boolean[] kept = new boolean[names.length];
        for (int i = 0; i < names.length; i++) {
            kept[i] = names[i] == null || !(names[i].contains(".TomcatReactive") || names[i].contains(".boot.jetty."));
        }
        return kept;
    }
}
