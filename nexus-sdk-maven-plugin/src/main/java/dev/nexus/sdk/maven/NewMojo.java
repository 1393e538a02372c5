package dev.nexus.sdk.maven;

import dev.nexus.sdk.internal.scaffold.AppOptions;
import dev.nexus.sdk.internal.scaffold.AppScaffold;
import dev.nexus.sdk.internal.scaffold.Output;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a new application into an empty folder. In a terminal it asks for the options that are left out. */
@Mojo(name = "new", requiresProject = false, aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class NewMojo extends ScaffoldMojo {

    /** The folder to write, which also names the application. Defaults to my-app. */
    @Parameter(property = "dir")
    private @Nullable String dir;

    /** The Java package. Defaults to com.example and the application's name. */
    @Parameter(property = "package")
    private @Nullable String javaPackage;

    /** Any of rest, graphql, websocket, sse and grpc, separated by commas. Defaults to rest. */
    @Parameter(property = "protocols")
    private @Nullable String protocols;

    /** One of sqlite, postgres and none. Defaults to sqlite. */
    @Parameter(property = "database")
    private @Nullable String database;

    /** One of jwt, apikey and none. Defaults to none. */
    @Parameter(property = "auth")
    private @Nullable String auth;

    /** Any of ratelimit and cors, separated by commas. Defaults to none. */
    @Parameter(property = "middleware")
    private @Nullable String middleware;

    /** One of webflux and mvc. Defaults to webflux. */
    @Parameter(property = "stack")
    private @Nullable String stack;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    private Path folder;

    @Override
    Output plan() throws IOException, MojoFailureException {
        AppOptions.Chosen chosen =
                new AppOptions(this::given, terminal()).choose(Path.of("").toAbsolutePath());
        folder = chosen.folder();
        return AppScaffold.plan(folder, chosen.project(), new DeployFileText(Map.of("hello", ""), List.of()).text());
    }

    @Override
    String advice(List<String> written) {
        return "The application is in " + folder
                + ". Run mvn sdk:add-entity or mvn sdk:dev there, as its README shows.";
    }

    private @Nullable String given(String option) {
        return switch (option) {
            case "dir" -> dir;
            case "package" -> javaPackage;
            case "protocols" -> protocols;
            case "database" -> database;
            case "auth" -> auth;
            case "middleware" -> middleware;
            case "stack" -> stack;
            default -> throw new IllegalArgumentException(option);
        };
    }

    @SuppressWarnings("SystemConsoleNull") // Where a console is always there, the end of its input means the defaults.
    private AppOptions.@Nullable Terminal terminal() {
        Console console = System.console();
        return console != null && session.getRequest().isInteractiveMode()
                ? text -> console.readLine("%s", text)
                : null;
    }
}
