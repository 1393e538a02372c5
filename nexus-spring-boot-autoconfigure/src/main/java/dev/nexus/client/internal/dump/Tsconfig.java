package dev.nexus.client.internal.dump;

import dev.nexus.client.internal.dump.SourceValue.Kind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parsed tsconfig.json or jsconfig.json. */
record Tsconfig(TextFile file, SourceValue root) {

    private static final int MAX_FILES = 50;

    /** A file without an object is an empty configuration to TypeScript, and gets one here. */
    static Tsconfig of(TextFile file) {
        SourceValue root = JsonWithComments.parse(file);
        if (root != null) {
            return new Tsconfig(file, root);
        }
        String text = file.text();
        String lineBreak = JsonEditor.lineBreakOf(text);
        return of(
                file.withText(text + (text.isEmpty() || text.endsWith(lineBreak) ? "" : lineBreak) + "{}" + lineBreak));
    }

    Path folder() {
        return file.path().toAbsolutePath().resolve("..").normalize();
    }

    @Nullable
    SourceValue options() {
        SourceValue options = root.member("compilerOptions");
        return options == null ? null : require(options, Kind.OBJECT);
    }

    @Nullable
    SourceValue option(String name) {
        SourceValue options = options();
        return options == null ? null : options.member(name);
    }

    SourceValue require(SourceValue value, Kind kind) {
        if (value.kind() != kind) {
            String wanted = switch (kind) {
                case OBJECT -> "an object";
                case ARRAY -> "an array";
                default -> "a string";
            };
            String subject = value.name().isEmpty() ? "this value" : '"' + value.name() + '"';
            throw JsonWithComments.problem(file, value.start(), subject + " must be " + wanted);
        }
        return value;
    }

    /** Tells whether this file only lists other projects, which do not inherit its options. */
    boolean onlyReferencesOthers() {
        SourceValue files = root.member("files");
        return root.member("references") != null
                && root.member("include") == null
                && files != null
                && files.children().isEmpty();
    }

    /**
     * Returns this file and all that it extends, the one whose options win first.
     *
     * @param missing receives a failure for each extended file that is not there. A package that is not installed yet
     *     is none, as a shared configuration cannot know a project's folders.
     */
    List<Tsconfig> lineage(List<DumpException> missing) {
        List<Tsconfig> lineage = new ArrayList<>();
        collect(lineage, missing);
        return lineage;
    }

    private void collect(List<Tsconfig> lineage, List<DumpException> missing) {
        lineage.add(this);
        SourceValue extended = root.member("extends");
        if (extended == null || extended.kind() == Kind.NULL) {
            return;
        }
        List<SourceValue> names = extended.kind() == Kind.ARRAY ? extended.children() : List.of(extended);
        for (int i = names.size() - 1; i >= 0; i--) {
            if (lineage.size() >= MAX_FILES) {
                throw JsonWithComments.problem(
                        file,
                        extended.start(),
                        "\"extends\" is circular, or leads to more than " + MAX_FILES + " files");
            }
            String name = require(names.get(i), Kind.STRING).string().replace('\\', '/');
            boolean local = name.startsWith(".") || Path.of(name).isAbsolute();
            TextFile parent = local ? first(folder().resolve(name)) : installed(name);
            if (parent != null) {
                of(parent).collect(lineage, missing);
            } else if (local) {
                missing.add(JsonWithComments.problem(
                        file, names.get(i).start(), "it extends " + name + ", which does not exist"));
            }
        }
    }

    private @Nullable TextFile installed(String name) {
        for (Path folder = folder(); folder != null; folder = folder.getParent()) {
            TextFile found = first(folder.resolve("node_modules").resolve(name));
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static @Nullable TextFile first(Path named) {
        return Stream.of(named, Path.of(named + ".json"), named.resolve("tsconfig.json"))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(path -> TextFile.read(path.normalize()))
                .orElse(null);
    }
}
