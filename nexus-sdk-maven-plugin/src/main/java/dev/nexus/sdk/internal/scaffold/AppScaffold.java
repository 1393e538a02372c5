package dev.nexus.sdk.internal.scaffold;

import dev.nexus.sdk.internal.project.Choices;
import dev.nexus.sdk.internal.project.Project;
import dev.nexus.sdk.internal.project.ProjectFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** Works out the files of {@code sdk:new}. */
public final class AppScaffold {

    static final String TEST_BASE = "ApiTestBase.java";

    private AppScaffold() {}

    /** Writes nothing yet. */
    public static Output plan(Path folder, Project choices, String deployFile) throws IOException {
        ProjectView project = new ProjectView(choices);
        Map<String, Object> values = values(choices);
        Output output = new Output(folder);
        for (String file : List.of("pom.xml", "README.md", ProjectFile.NAME)) {
            output.add(file, Templates.fill("app/" + file, values, project));
        }
        output.add(".gitignore", Templates.fill("app/gitignore", values, project));
        output.add(
                "src/main/resources/application.properties",
                Templates.fill("app/application.properties", values, project));
        output.add("src/main/resources/nexus.deploy.yaml", deployFile);
        addSource("main", "", "Application.java", project, output);
        if (project.jwt()) {
            addSource("main", "", "SecurityConfiguration.java", project, output);
            addSource("main", "", "DevelopmentTokens.java", project, output);
        }
        if (project.apikey()) {
            addSource("main", "", "ApiKeys.java", project, output);
        }
        if (project.guarded()) {
            addSource("main", "", "DevelopmentFiles.java", project, output);
        }
        addSource("main", "hello", "Hello.java", project, output);
        addTestBase(project, output);
        addSource("test", "hello", "HelloTests.java", project, output);
        return output;
    }

    static void addTestBase(ProjectView project, Output output) {
        addSource("test", "", TEST_BASE, project, output);
    }

    private static void addSource(String kind, String subpackage, String file, ProjectView project, Output output) {
        output.add(
                project.sources(kind, subpackage) + file,
                JavaSource.finish(Templates.fill("app/" + file, Map.of(), project), Set.of()));
    }

    private static Map<String, Object> values(Project project) throws IOException {
        Properties versions =
                PropertiesLoaderUtils.loadProperties(new ClassPathResource("versions.properties", AppScaffold.class));
        return Map.of(
                "nexusVersion", versions.getProperty("nexus"),
                "bootVersion", versions.getProperty("spring-boot"),
                "version", project.version(),
                "protocols", words(project.protocols()),
                "database", Choices.word(project.database()),
                "auth", Choices.word(project.auth()),
                "middleware", words(project.middleware()));
    }

    private static String words(Set<? extends Enum<?>> choices) {
        return choices.stream().map(Choices::word).collect(Collectors.joining(", "));
    }
}
