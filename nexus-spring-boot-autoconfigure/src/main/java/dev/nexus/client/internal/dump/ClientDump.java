package dev.nexus.client.internal.dump;

import dev.nexus.client.internal.ClientFiles;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.client.internal.compatibility.BreakingChanges;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.ManifestJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/** Writes an application's client, or checks that it need not be written. */
record ClientDump(
        ClientSource source, Path folder, @Nullable Path tsconfig) {

    static final String FOLDER_PROPERTY = "nexus.client.out-dir";
    static final String TSCONFIG_PROPERTY = "nexus.client.tsconfig";

    private static final String HARMLESS = "No change would break existing clients.";
    private static final String PIN_ADVICE = "\n@ProtoField keeps a number as it was.";

    /** Relative paths start at the working directory, and a blank tsconfig is none. */
    static ClientDump of(ClientSource source, String folder, String tsconfig) {
        return new ClientDump(
                source,
                Path.of(folder).normalize(),
                tsconfig.isBlank() ? null : Path.of(tsconfig).normalize());
    }

    void write(Consumer<String> log, Consumer<String> warnings) {
        ClientFolder client = new ClientFolder(folder, ClientFiles.dumped(source));
        List<String> protoChanges = client.protoChanges();
        client.write(ClientFiles.barrel(source), log);
        if (!protoChanges.isEmpty()) {
            warnings.accept("These changes break existing gRPC clients:" + bullets(protoChanges) + PIN_ADVICE);
        }
        if (tsconfig != null) {
            TextFile merged = merged(tsconfig, warnings);
            if (merged != null) {
                merged.write();
            }
            log.accept((merged != null ? "wrote " : "unchanged ") + tsconfig);
        }
    }

    /** Throws a {@link DumpException} that lists the stale files and the breaking changes. */
    void check(Consumer<String> log, Consumer<String> warnings) {
        ClientFolder client = new ClientFolder(folder, ClientFiles.dumped(source));
        List<String> stale = new ArrayList<>(client.staleFiles());
        if (tsconfig != null && merged(tsconfig, warnings) != null) {
            stale.add(tsconfig + " lacks the path mapping");
        }
        if (!stale.isEmpty()) {
            throw new DumpException("The client in " + folder + " is stale:" + bullets(stale) + "\n"
                    + verdict(client.protoChanges()) + "\nRun mvn sdk:dump to bring it up to date.");
        }
        log.accept("The client in " + folder + " is up to date.");
    }

    private @Nullable TextFile merged(Path path, Consumer<String> warnings) {
        try {
            TextFile old = TextFile.read(path);
            Tsconfig config = Tsconfig.of(old != null ? old : TextFile.utf8(path, ""));
            if (config.onlyReferencesOthers()) {
                warnings.accept(path + " only refers to other projects, which do not inherit its paths."
                        + " Name the one that includes your sources, such as tsconfig.app.json.");
            }
            return new PathMapping(config).merged(source.clientPath(), folder);
        } catch (DumpException ex) {
            throw new DumpException(ex.getMessage() + " " + path.getFileName() + " was left untouched.", ex);
        }
    }

    private String verdict(List<String> protoChanges) {
        String manifest = manifestVerdict();
        if (protoChanges.isEmpty()) {
            return manifest;
        }
        return (manifest.equals(HARMLESS) ? "" : manifest + "\n") + "These changes would break existing gRPC clients:"
                + bullets(protoChanges) + PIN_ADVICE;
    }

    private String manifestVerdict() {
        TextFile dumped = TextFile.read(folder.resolve(ClientFolder.MANIFEST));
        if (dumped == null) {
            return "There is no dumped manifest to compare the API with.";
        }
        String unknown =
                "Breaking changes are unknown, because manifest.json is not a " + Manifest.VERSION + " manifest";
        try {
            Manifest old = ManifestJson.read(dumped.text());
            if (!BreakingChanges.canCompare(old)) {
                return unknown + ".";
            }
            // Through JSON as well, so that both sides hold their numbers in the same types.
            List<String> breaking =
                    BreakingChanges.between(old, ManifestJson.read(ManifestJson.compact(source.full())));
            return breaking.isEmpty() ? HARMLESS : "These changes would break existing clients:" + bullets(breaking);
        } catch (JacksonException ex) {
            return unknown
                    + (ex.getLocation() == null
                            ? "."
                            : " (line " + ex.getLocation().getLineNr() + ").");
        }
    }

    private static String bullets(List<String> lines) {
        return lines.stream().map(line -> "\n  - " + line).collect(Collectors.joining());
    }
}
