package dev.nexus.sdk.internal.scaffold;

import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.sdk.internal.project.Entity;
import dev.nexus.sdk.internal.project.EntityRules;
import dev.nexus.sdk.internal.project.ProjectFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Works out the files of {@code sdk:add-entity}. */
public final class EntityScaffold {

    private final Path folder;
    private final WiringProblems problems = new WiringProblems();
    private final ProjectFile file;
    private final ProjectView project;
    private final Output output;

    private EntityScaffold(Path folder) {
        this.folder = folder;
        this.file = ProjectFile.in(folder, problems);
        this.project = new ProjectView(file.project());
        this.output = new Output(folder);
    }

    /** Writes nothing yet. Throws {@link WiringException} with every problem. */
    public static Output plan(Path folder, EntityRequest request) throws IOException {
        return new EntityScaffold(folder).plan(request);
    }

    private Output plan(EntityRequest request) throws IOException {
        Entity asked = request.toEntity(file.project(), problems).orElse(null);
        List<EntityView> all = Stream.concat(
                        file.project().entities().stream()
                                .filter(listed ->
                                        asked == null || !listed.name().equalsIgnoreCase(asked.name())),
                        Stream.ofNullable(asked))
                .filter(entity -> EntityRules.isEntityName(entity.name()))
                .map(entity -> new EntityView(entity, project))
                .toList();
        checkNames(all);
        List<EntityView> wanted = all.stream()
                .filter(view -> asked == null
                        ? !exists(source("main", view, view.entity().name()))
                        : view.entity().equals(asked))
                .toList();
        if (!request.forced(problems)) {
            wanted.forEach(this::checkAbsent);
        }
        problems.throwIfAny();
        if (!exists(project.sources("main", ""))) {
            output.warn("The package " + project.basePackage()
                    + " is new. Spring finds entities only in the main class's package or below it.");
        }
        Migrations migrations = new Migrations(folder, project);
        for (EntityView entity : wanted) {
            sources(entity).forEach((path, source) -> output.add(path, source.get()));
            if (project.sql()) {
                migrations.addFor(entity, output);
            }
        }
        if (!wanted.isEmpty() && !exists(project.sources("test", "") + AppScaffold.TEST_BASE)) {
            AppScaffold.addTestBase(project, output);
        }
        if (asked != null) {
            output.add(ProjectFile.NAME, file.with(asked));
        }
        return output;
    }

    /** Two entities with different names may still need the same route, package or type name. */
    private void checkNames(List<EntityView> entities) {
        Map<String, String> owners = new HashMap<>(Map.of("the type HelloReply", "the module hello"));
        for (EntityView view : entities) {
            Entity entity = view.entity();
            Stream.concat(
                            Stream.of("the package " + view.subpackage(), "the type " + view.wireName()),
                            view.enums().stream().map(field -> "the type " + field.enumWireName()))
                    .forEach(name -> {
                        String owner = owners.putIfAbsent(name, entity.name());
                        if (owner != null && !owner.equalsIgnoreCase(entity.name())) {
                            problems.add(
                                    entity.where(),
                                    entity.name() + " and " + owner + " would both need " + name + ".",
                                    "Rename one of them.");
                        }
                    });
        }
    }

    private void checkAbsent(EntityView entity) {
        sources(entity).keySet().stream()
                .filter(this::exists)
                .forEach(path -> problems.add(path, "It already exists.", "Add -Dforce to overwrite it."));
    }

    private Map<String, Supplier<String>> sources(EntityView entity) {
        String name = entity.entity().name();
        Map<String, Supplier<String>> sources = new LinkedHashMap<>();
        sources.put(source("main", entity, "package-info"), () -> fill("package-info", entity, entity));
        sources.put(source("main", entity, name), () -> fill("Entity", entity, entity));
        for (FieldView field : entity.enums()) {
            sources.put(source("main", entity, field.enumName()), () -> fill("Enum", field, entity));
        }
        if (project.sql()) {
            sources.put(source("main", entity, name + "Repository"), () -> fill("Repository", entity, entity));
        }
        sources.put(source("main", entity, name + "Service"), () -> fill("Service", entity, entity));
        sources.put(source("test", entity, name + "ServiceTests"), () -> fill("ServiceTests", entity, entity));
        return sources;
    }

    private String fill(String template, Object view, EntityView entity) {
        return JavaSource.finish(Templates.fill("entity/" + template + ".java", view, project), entity.ownTypes());
    }

    private String source(String kind, EntityView entity, String type) {
        return project.sources(kind, entity.subpackage()) + type + ".java";
    }

    /** A package that was refused may not even be a path. */
    private boolean exists(String path) {
        return path.matches("[\\w/.-]+") && Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS);
    }
}
