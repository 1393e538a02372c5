package dev.nexus.sdk.maven;

import dev.nexus.core.wiring.WiringException;
import dev.nexus.sdk.internal.scaffold.Output;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;

/** A goal that writes a set of files, all or none. */
abstract class ScaffoldMojo extends AbstractMojo {

    /** Returns the files. It may throw {@link WiringException}. */
    abstract Output plan() throws IOException, MojoFailureException;

    /** Returns what to tell the user once these files are written. */
    abstract String advice(List<String> written);

    @Override
    public final void execute() throws MojoFailureException {
        try {
            Output output = plan();
            List<String> written = output.write();
            written.forEach(path -> getLog().info("wrote " + path));
            output.warnings().forEach(getLog()::warn);
            getLog().info(advice(written));
        } catch (WiringException e) {
            throw new MojoFailureException(String.valueOf(e.getMessage())
                    .lines()
                    .collect(Collectors.joining("\n  - ", "Nothing was written:\n  - ", "\n")));
        } catch (IOException e) {
            throw new MojoFailureException("Nothing was written, since a file could not be used: " + e, e);
        }
    }
}
