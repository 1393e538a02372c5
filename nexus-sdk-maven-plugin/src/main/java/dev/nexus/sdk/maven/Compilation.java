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
 * How far a goal builds its module, unless this build already has. Maven's {@code @Execute} would run the early phases
 * a second time whenever a goal is bound to the lifecycle.
 */
enum Compilation {
    CLASSES("compile"),

    /** With what the build adds to them, such as a front end, but with no test. */
    RUNNABLE_CLASSES("prepare-package"),

    JAR("package");

    private final String phase;

    Compilation(String phase) {
        this.phase = phase;
    }

    void ensure(LifecycleExecutor lifecycle, MavenSession session, MavenProject project, MojoExecution goal)
            throws MojoExecutionException, MojoFailureException {
        if (project.hasLifecyclePhase(phase)) {
            return;
        }
        MojoDescriptor forking = goal.getMojoDescriptor().clone();
        forking.setExecutePhase(phase);
        MojoExecution fork = new MojoExecution(forking, goal.getExecutionId(), goal.getSource());
        try {
            lifecycle.calculateForkedExecutions(fork, session);
            fork.getForkedExecutions().values().forEach(steps -> steps.removeIf(step -> leavesOut(step, goal)));
            lifecycle.executeForkedExecutions(fork, session);
        } catch (LifecycleExecutionException ex) {
            throw new MojoFailureException(ex.getMessage(), ex);
        } catch (Exception ex) {
            throw new MojoExecutionException("The module could not be built: " + ex.getMessage(), ex);
        }
        // Later modules of this build then find this one's classes or jar.
        project.addLifecyclePhase(CLASSES.phase);
        project.addLifecyclePhase(phase);
        if (this == JAR) {
            project.getArtifact()
                    .setFile(project.getExecutionProject().getArtifact().getFile());
        }
    }

    private boolean leavesOut(MojoExecution step, MojoExecution goal) {
        if (step.getPlugin().getKey().equals(goal.getPlugin().getKey())) {
            // A dump must not refresh the files that a check is about to read, but a front end is built against them.
            return this == CLASSES || step.getGoal().equals(goal.getGoal());
        }
        return this == RUNNABLE_CLASSES
                && String.valueOf(step.getLifecyclePhase()).contains("test");
    }
}
