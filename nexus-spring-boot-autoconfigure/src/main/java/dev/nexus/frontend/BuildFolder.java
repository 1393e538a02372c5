package dev.nexus.frontend;

import dev.nexus.core.wiring.WiringProblems;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.StringUtils;

/** The folder that a front end was built into. Looking into it blocks. */
final class BuildFolder {

    static final List<String> INDEX = List.of("index.html");

    private static final String PROPERTY = "nexus.frontend.location";

    private final Resource root;

    private BuildFolder(Resource root) {
        this.root = root;
    }

    /** Stops start-up unless the location is a folder of its own with an {@code index.html}. */
    static BuildFolder open(String location, ResourceLoader loader, List<String> staticLocations) {
        WiringProblems problems = new WiringProblems();
        Resource root = folder(location, loader);
        if (root == null) {
            problems.add(
                    PROPERTY,
                    "'%s' is neither a folder within the classpath nor one on disk.".formatted(location),
                    "Name the front end's own folder, as in classpath:/frontend or file:web/dist.");
        } else if (staticLocations.stream()
                .map(other -> folder(other, loader))
                .anyMatch(other -> contains(other, root))) {
            problems.add(
                    PROPERTY,
                    "Spring Boot already serves '%s' as static resources, without the front end's rules."
                            .formatted(location),
                    "Build into another folder, such as classpath:/frontend, or take this one out of spring.web.resources.static-locations.");
        } else if (new BuildFolder(root).find(INDEX) == null) {
            problems.add(
                    PROPERTY,
                    "There is no index.html in %s.".formatted(root.getDescription()),
                    "Build the front end into that folder, correct the location, or set it to false to run without a front end.");
        }
        problems.throwIfAny();
        return new BuildFolder(Objects.requireNonNull(root));
    }

    private static @Nullable Resource folder(String location, ResourceLoader loader) {
        try {
            if (location.startsWith("file:")) {
                File folder = loader.getResource(location).getFile();
                return new FileSystemResource(folder.toPath().toAbsolutePath().normalize() + "/");
            }
        } catch (IOException | InvalidPathException unusable) {
            return null;
        }
        if (!location.startsWith(ResourceLoader.CLASSPATH_URL_PREFIX)) {
            return null;
        }
        String path = StringUtils.cleanPath(
                        "/" + location.substring(ResourceLoader.CLASSPATH_URL_PREFIX.length()) + "/")
                .replaceAll("/+", "/");
        // The root of the classpath holds the application's classes and settings.
        return path.equals("/") || path.contains("/../") ? null : new ClassPathResource(path, loader.getClassLoader());
    }

    private static boolean contains(@Nullable Resource outer, Resource inner) {
        if (outer instanceof ClassPathResource first && inner instanceof ClassPathResource second) {
            return second.getPath().startsWith(first.getPath());
        }
        return outer instanceof FileSystemResource first
                && inner instanceof FileSystemResource second
                && second.getPath().startsWith(first.getPath());
    }

    /** Whether a segment is the plain name of something that is not hidden. */
    static boolean isVisible(String name) {
        return !name.isEmpty()
                && !name.startsWith(".")
                && name.chars().noneMatch(c -> c == '/' || c == '\\' || c < ' ');
    }

    /** Returns null unless the decoded segments name a readable file that is inside the folder and not hidden. */
    @Nullable
    Resource find(List<String> segments) {
        if (segments.isEmpty() || !segments.stream().allMatch(name -> isVisible(name) && !name.contains(":"))) {
            return null;
        }
        try {
            Resource file = root.createRelative(String.join("/", segments));
            return file.isReadable()
                            && (!file.isFile() || staysInside(file.getFile().toPath(), segments.size()))
                    ? file
                    : null;
        } catch (IOException | InvalidPathException unreadable) {
            return null;
        }
    }

    /** The folder may itself be a symbolic link, but one inside it may not lead out or to something hidden. */
    private static boolean staysInside(Path file, int depth) throws IOException {
        Path folder = file.resolve("../".repeat(depth)).normalize().toRealPath();
        return StreamSupport.stream(folder.relativize(file.toRealPath()).spliterator(), false)
                .allMatch(name -> isVisible(name.toString()));
    }
}
