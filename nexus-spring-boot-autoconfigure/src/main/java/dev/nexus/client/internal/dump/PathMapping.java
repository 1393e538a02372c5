package dev.nexus.client.internal.dump;

import dev.nexus.client.internal.dump.SourceValue.Kind;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Maps the URLs of the served client to the dumped folder in a tsconfig's {@code paths}. The entry is a wildcard,
 * because TypeScript takes a target that ends in {@code .js} literally and would miss the declarations beside it.
 */
final class PathMapping {

    private static final String CONFIG_DIR = "${configDir}";

    private final Tsconfig config;
    private final List<DumpException> missing = new ArrayList<>();
    private final List<Tsconfig> lineage;
    private final @Nullable Path baseUrl;

    PathMapping(Tsconfig config) {
        this.config = config;
        this.lineage = config.lineage(missing);
        Tsconfig owner = ownerOf("baseUrl");
        this.baseUrl = owner == null
                ? null
                : resolve(
                        owner.folder(),
                        owner.require(option(owner, "baseUrl"), Kind.STRING).string());
    }

    /** Returns the file with the mapping, or null if it has it already. */
    @Nullable
    TextFile merged(String clientPath, Path folder) {
        String pattern = clientPath + "/*";
        String target = relative(folder.toAbsolutePath().normalize()) + "/*";
        Map<String, List<String>> paths = effectivePaths();
        List<String> targets = paths.get(pattern);
        if (targets != null && (!missing.isEmpty() || targets.indexOf(target) == 0)) {
            return null;
        }
        if (!missing.isEmpty()) {
            throw missing.get(0);
        }
        // A file's own paths hide all that it inherits, so those are written along with the new one.
        paths.put(pattern, List.of(target));
        return config.file().withText(edit(pattern, target, paths));
    }

    private String edit(String pattern, String target, Map<String, List<String>> all) {
        JsonEditor editor = new JsonEditor(config.file().text(), config.root());
        SourceValue options = config.options();
        if (options == null) {
            return editor.append(config.root(), "compilerOptions", Map.of("paths", all));
        }
        SourceValue paths = options.member("paths");
        if (paths == null) {
            return editor.append(options, "paths", all);
        }
        SourceValue entry = config.require(paths, Kind.OBJECT).member(pattern);
        if (entry == null) {
            return editor.append(paths, pattern, List.of(target));
        }
        if (entry.children().isEmpty()) {
            throw JsonWithComments.problem(config.file(), entry.start(), '"' + pattern + "\" has no target; remove it");
        }
        return editor.replace(entry.children().get(0), target);
    }

    /** Returns the mappings in force, with their targets as this file would have to spell them. */
    private Map<String, List<String>> effectivePaths() {
        Map<String, List<String>> paths = new LinkedHashMap<>();
        Tsconfig owner = ownerOf("paths");
        if (owner != null) {
            Path base = baseUrl != null ? baseUrl : owner.folder();
            for (SourceValue entry :
                    owner.require(option(owner, "paths"), Kind.OBJECT).children()) {
                paths.put(
                        entry.name(),
                        owner.require(entry, Kind.ARRAY).children().stream()
                                .map(target -> respell(
                                        base, owner.require(target, Kind.STRING).string()))
                                .toList());
            }
        }
        return paths;
    }

    /** Only the folders before a star go through {@code Path}, which refuses a star on Windows. */
    private String respell(Path base, String target) {
        int star = target.indexOf('*');
        if (star < 0) {
            return relative(resolve(base, target));
        }
        int rest = target.lastIndexOf('/', star) + 1;
        return relative(resolve(base, target.substring(0, rest))) + "/" + target.substring(rest);
    }

    private Path resolve(Path base, String path) {
        return base.resolve(path.replace('\\', '/')
                        .replace(CONFIG_DIR, config.folder().toString()))
                .normalize();
    }

    private String relative(Path path) {
        Path base = baseUrl != null ? baseUrl : config.folder();
        if (!Objects.equals(base.getRoot(), path.getRoot())) {
            return path.toString().replace(File.separatorChar, '/');
        }
        Path relative = base.relativize(path);
        String spelled = relative.toString().replace(File.separatorChar, '/');
        if (spelled.isEmpty()) {
            return ".";
        }
        return relative.startsWith("..") ? spelled : "./" + spelled;
    }

    /** Returns the file whose value of the option counts, or null if it has no value. */
    private @Nullable Tsconfig ownerOf(String name) {
        return lineage.stream()
                .filter(candidate -> candidate.option(name) != null)
                .findFirst()
                .filter(owner -> option(owner, name).kind() != Kind.NULL)
                .orElse(null);
    }

    private static SourceValue option(Tsconfig owner, String name) {
        return Objects.requireNonNull(owner.option(name));
    }
}
