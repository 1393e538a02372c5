package dev.nexus.sdk.internal.scaffold;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Fills the Mustache templates beside this class. */
final class Templates {

    private static final Mustache.Compiler COMPILER =
            Mustache.compiler().escapeHTML(false).strictSections(true);

    private Templates() {}

    /** A name is looked up in the view first, and then in what the project's choices give. */
    static String fill(String name, Object view, ProjectView project) {
        try (Reader source = open(name)) {
            StringWriter text = new StringWriter();
            COMPILER.compile(source).execute(view, project, text);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Reader open(String name) {
        return new InputStreamReader(
                Objects.requireNonNull(Templates.class.getResourceAsStream(name + ".mustache"), name),
                StandardCharsets.UTF_8);
    }
}
