package dev.nexus.sdk.maven;

import dev.nexus.core.wiring.Nearest;
import dev.nexus.sdk.internal.project.Names;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** Describes every goal and its options. */
@Mojo(name = "help", requiresProject = false, aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class HelpMojo extends AbstractMojo {

    private static final Pattern LINE = Pattern.compile("\\S(?:.{0,90}(?= |$)|\\S*)");

    /** The one goal to describe. */
    @Parameter(property = "goal")
    private @Nullable String goal;

    @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
    private PluginDescriptor plugin;

    @Override
    public void execute() throws MojoFailureException {
        String wanted = goal == null ? "" : goal.strip().replaceFirst("^sdk:", "");
        String text = plugin.getMojos().stream()
                .filter(mojo -> wanted.isEmpty() || mojo.getGoal().equalsIgnoreCase(wanted))
                .map(HelpMojo::describe)
                .collect(Collectors.joining("\n"));
        if (text.isEmpty()) {
            List<String> goals =
                    plugin.getMojos().stream().map(MojoDescriptor::getGoal).toList();
            throw new MojoFailureException(
                    "There is no goal " + Names.quote(wanted) + ". " + Nearest.remedy(wanted, goals));
        }
        System.out.println(text);
    }

    private static String describe(MojoDescriptor mojo) {
        StringBuilder text = new StringBuilder("sdk:" + mojo.getGoal() + "\n" + paragraph(mojo.getDescription(), 2));
        mojo.getParameters().stream().filter(option -> option.isEditable()).forEach(option -> {
            PlexusConfiguration setting = mojo.getMojoConfiguration().getChild(option.getName());
            String property = setting.getValue("");
            String standard = setting.getAttribute("default-value", "");
            text.append(
                            property.isEmpty()
                                    ? "    <" + option.getName() + ">"
                                    : "    -D" + property.replaceAll("[${}]", ""))
                    .append(standard.isEmpty() || standard.startsWith("$") ? "\n" : " (" + standard + ")\n")
                    .append(paragraph(option.getDescription(), 8));
        });
        return text.toString();
    }

    private static String paragraph(@Nullable String text, int indent) {
        return LINE.matcher(Objects.requireNonNullElse(text, "").replaceAll("\\s+", " "))
                .results()
                .map(line -> " ".repeat(indent) + line.group() + "\n")
                .collect(Collectors.joining());
    }
}
