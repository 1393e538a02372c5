package dev.nexus.sdk.maven;

import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;

/**
 * Compiles a module unless this build already has. Maven's {@code @Execute} would run the early phases a second time
 * whenever a goal is bound to the lifecycle.
 */
final class Compilation {

    private static final String PHASE = "compile";

    private Compilation() {}

    static void ensure(LifecycleExecutor lifecycle, MavenSession session, MavenProject project, MojoExecution goal)
            throws MojoExecutionException, MojoFailureException {
        if (project.hasLifecyclePhase(PHASE)) {
            return;
        }
        MojoDescriptor forking = goal.getMojoDescriptor().clone();
        forking.setExecutePhase(PHASE);
        MojoExecution fork = new MojoExecution(forking, goal.getExecutionId(), goal.getSource());
        try {
            lifecycle.calculateForkedExecutions(fork, session);
            // A dump that is bound to an early phase must not refresh the files that a check is about to read.
            fork.getForkedExecutions()
                    .values()
                    .forEach(steps -> steps.removeIf(step ->
                            step.getPlugin().getKey().equals(goal.getPlugin().getKey())));
            lifecycle.executeForkedExecutions(fork, session);
        } catch (LifecycleExecutionException ex) {
            throw new MojoFailureException(ex.getMessage(), ex);
        } catch (Exception ex) {
            throw new MojoExecutionException("The module could not be compiled: " + ex.getMessage(), ex);
        }
        // Later modules of this build then find this one's classes.
        project.addLifecyclePhase(PHASE);
    }
}
