package dev.nexus.sdk.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.cli.CommandLineUtils;
import org.jspecify.annotations.Nullable;

/** A goal that works on a compiled Nexus application, in a JVM with the application's classpath. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class ApplicationMojo extends AbstractMojo {

    private static final String RUNTIME = "dev.nexus:nexus-spring-boot-autoconfigure";

    /** The application's main class. Defaults to the start-class property, or else the one that the module has. */
    @Parameter(property = "sdk.mainClass", defaultValue = "${start-class}")
    private @Nullable String mainClass;

    /** The Spring profiles to activate, separated by commas. */
    @Parameter(property = "sdk.profiles")
    private @Nullable String profiles;

    /** Arguments for the forked JVM, such as -Dkey=value for a setting of the application. */
    @Parameter(property = "sdk.jvmArguments")
    private @Nullable String jvmArguments;

    /** The seconds after which the forked JVM is stopped. */
    @Parameter(property = "sdk.timeout", defaultValue = "120")
    private @Nullable String timeout;

    /** Whether to do nothing. */
    @Parameter(property = "sdk.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Inject
    private LifecycleExecutor lifecycle;

    @Inject
    private ToolchainManager toolchains;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (Boolean.parseBoolean(setting("skip", skip))) {
            getLog().info("Skipped.");
            return;
        }
        if (isAggregator()) {
            notAnApplication("This module has no code.", "Run the goal in the application's module.");
            return;
        }
        compilation().ensure(lifecycle, session, project, execution);
        if (project.getArtifactMap().containsKey(RUNTIME)) {
            try {
                run();
            } catch (IOException ex) {
                throw new MojoExecutionException("sdk:" + execution.getGoal() + " failed: " + ex, ex);
            }
        } else {
            notAnApplication("This module does not use Nexus.", "Add dev.nexus:nexus-spring-boot-starter to it.");
        }
    }

    /** Does the goal's work, in a module that is compiled and uses Nexus. */
    abstract void run() throws MojoExecutionException, MojoFailureException, IOException;

    /** Returns how far the module must be built first. */
    Compilation compilation() {
        return Compilation.CLASSES;
    }

    final MavenProject project() {
        return project;
    }

    /**
     * Runs a command of the application's own Nexus, which reads the application without starting it. Returns null in a
     * module that is skipped.
     */
    final @Nullable Facts fork(String command, Map<String, String> options)
            throws MojoExecutionException, MojoFailureException {
        Map<String, String> all = new TreeMap<>(options);
        all.put("classes", project.getBuild().getOutputDirectory());
        all.put("mainClass", setting("mainClass", mainClass));
        Facts facts = new ForkedCommand(jvm(all), getLog()).run(command, timeoutSeconds());
        if (facts == null) {
            notAnApplication("This module has no main class.", "Use the application's module, or set -Dsdk.mainClass.");
        }
        return facts;
    }

    final Jvm jvm(Map<String, String> options) throws MojoFailureException {
        List<String> arguments = new ArrayList<>(jvmArguments());
        options.forEach((name, value) -> arguments.add("-Dnexus.sdk." + name + "=" + value));
        String active = setting("profiles", profiles);
        if (!active.isEmpty()) {
            // Not as an argument, which a main method may not pass on.
            arguments.add("-Dspring.profiles.active=" + active);
        }
        arguments.addAll(List.of("-cp", classpath()));
        return new Jvm(java(), project.getBasedir(), arguments);
    }

    /** Returns a parameter's value, or "". Left to itself, Maven lets the pom win over the command line. */
    final String setting(String name, @Nullable Object configured) {
        return session.getUserProperties()
                .getProperty("sdk." + name, Objects.toString(configured, ""))
                .strip();
    }

    /** A goal on the command line visits every module of a build, and most are not the application. */
    private void notAnApplication(String reason, String remedy) throws MojoFailureException {
        boolean typed = execution.getSource() == MojoExecution.Source.CLI;
        boolean passingBy = typed ? session.getProjects().size() > 1 : isAggregator();
        if (!passingBy) {
            throw new MojoFailureException(reason + " " + remedy);
        }
        getLog().info("Skipped. " + reason);
    }

    private boolean isAggregator() {
        return project.getPackaging().equals("pom");
    }

    private int timeoutSeconds() throws MojoFailureException {
        String seconds = setting("timeout", timeout);
        if (!seconds.matches("[1-9]\\d{0,8}")) {
            throw new MojoFailureException("sdk.timeout must be a positive number of seconds, not '" + seconds + "'.");
        }
        return Integer.parseInt(seconds);
    }

    private List<String> jvmArguments() throws MojoFailureException {
        try {
            return List.of(CommandLineUtils.translateCommandline(
                    setting("jvmArguments", jvmArguments).replaceAll("[\r\n\t]", " ")));
        } catch (Exception ex) {
            throw new MojoFailureException("sdk.jvmArguments has a quote that is not closed.", ex);
        }
    }

    private String classpath() {
        List<String> entries = new ArrayList<>(List.of(project.getBuild().getOutputDirectory()));
        for (Artifact artifact : project.getArtifacts()) {
            if (artifact.getArtifactHandler().isAddedToClasspath()
                    && !Artifact.SCOPE_TEST.equals(artifact.getScope())) {
                entries.add(artifact.getFile().getPath());
            }
        }
        return String.join(File.pathSeparator, entries);
    }

    private String java() {
        Toolchain jdk = toolchains.getToolchainFromBuildContext("jdk", session);
        String chosen = jdk == null ? null : jdk.findTool("java");
        return chosen != null
                ? chosen
                : Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }
}
