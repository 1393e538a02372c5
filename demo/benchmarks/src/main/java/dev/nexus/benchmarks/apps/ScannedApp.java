package dev.nexus.benchmarks.apps;

import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;

/** The application around generated sources. */
@EnableAutoConfiguration
@ComponentScan("generated")
public class ScannedApp {}
