package dev.nexus.sdk.internal.project;

import dev.nexus.core.bytes.FileEncoding;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblem;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.deploy.internal.file.Setting;
import dev.nexus.deploy.internal.file.YamlText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.springframework.core.io.ByteArrayResource;
import org.yaml.snakeyaml.nodes.Node;

/** A {@code nexus.yml} as it was saved, and what it says. */
public final class ProjectFile {

    public static final String NAME = "nexus.yml";

    private static final Pattern BARE_LIST_TYPE = Pattern.compile("(?i)(:\\h{1,80})\\[]string");

    private final byte[] bytes;
    private final Setting root;
    private final Project project;

    private ProjectFile(byte[] bytes, Setting root, Project project) {
        this.bytes = bytes;
        this.root = root;
        this.project = project;
    }

    /** Throws {@link WiringException} if there is no YAML to read. Any other fault only adds a problem. */
    public static ProjectFile in(Path folder, WiringProblems problems) {
        try (InputStream in = Files.newInputStream(folder.resolve(NAME))) {
            return of(in.readNBytes(YamlText.MAX_BYTES + 1), problems);
        } catch (NoSuchFileException e) {
            throw refusal(
                    "There is none in " + folder + ".",
                    "Run the goal in a project that sdk:new made, or write the file: see mvn sdk:docs -Dtopic=project-file.");
        } catch (IOException e) {
            throw refusal("It cannot be read: " + e.getMessage() + ".", "Check the file and its permissions.");
        }
    }

    static ProjectFile of(byte[] bytes, WiringProblems problems) {
        WiringProblems unreadable = new WiringProblems();
        Node node = YamlText.parse(
                new ByteArrayResource(bytes),
                NAME,
                text -> BARE_LIST_TYPE.matcher(text).replaceAll("$1" + ProjectReader.BARE_LIST_TYPE),
                unreadable);
        unreadable.throwIfAny();
        Setting root = new Setting(NAME, "nexus", node, 1);
        return new ProjectFile(bytes, root, new ProjectReader(problems).read(root));
    }

    public Project project() {
        return project;
    }

    /**
     * Returns the file with this entity added, or in the place of the one with its name. Comments, the order, the
     * encoding and the line endings stay.
     */
    public byte[] with(Entity entity) {
        Entity listed = project.entity(entity.name()).orElse(null);
        if (listed != null && listed.sameAs(entity)) {
            return bytes.clone();
        }
        List<Entity> expected = new ArrayList<>(project.entities());
        int place = listed == null ? expected.size() : expected.indexOf(listed);
        expected.remove(listed);
        expected.add(place, entity);
        Charset charset = charset();
        String before = new String(bytes, charset);
        String after = new EntityEditor(new SourceText(before), root).put(place, entity);
        // Anchors and other rare layouts could make an edit mean something else, so it is read back.
        if (!says(after.getBytes(charset), expected) || !SourceText.keepsComments(before, after)) {
            throw refusal(
                    "Its layout does not let " + entity.name() + " be written without harm to the rest.",
                    "Write the entity there yourself, and leave -Dfields out.");
        }
        return after.getBytes(charset);
    }

    /** Comments may be in any code page, and Latin-1 gives every byte back as it was. */
    private Charset charset() {
        Charset marked = FileEncoding.of(bytes);
        boolean lossless = Arrays.equals(new String(bytes, marked).getBytes(marked), bytes);
        return lossless || !marked.equals(StandardCharsets.UTF_8) ? marked : StandardCharsets.ISO_8859_1;
    }

    private static boolean says(byte[] edited, List<Entity> expected) {
        WiringProblems problems = new WiringProblems();
        try {
            List<Entity> read = of(edited, problems).project.entities();
            return problems.isEmpty()
                    && read.size() == expected.size()
                    && IntStream.range(0, read.size())
                            .allMatch(index -> read.get(index).sameAs(expected.get(index)));
        } catch (WiringException e) {
            return false;
        }
    }

    private static WiringException refusal(String what, String remedy) {
        return new WiringException(List.of(new WiringProblem(NAME, what, remedy)));
    }
}
