package dev.nexus.sdk.maven;

import java.io.IOException;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Prints a page of the manual, or lists the pages. */
@Mojo(name = "docs", requiresProject = false, aggregator = true, threadSafe = true)
public final class DocsMojo extends AbstractMojo {

    /** The page to print, such as crud. */
    @Parameter(property = "topic")
    private @Nullable String topic;

    @Override
    public void execute() throws MojoFailureException {
        try {
            System.out.println(new Manual().show(Objects.requireNonNullElse(topic, "")));
        } catch (IllegalArgumentException | IOException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }
}
