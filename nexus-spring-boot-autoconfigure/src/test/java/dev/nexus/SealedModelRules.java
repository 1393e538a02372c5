package dev.nexus;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import com.tngtech.archunit.core.domain.InstanceofCheck;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.WireType;
import dev.nexus.pubsub.TopicTransport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A new case of a sealed model must fail to compile wherever the cases are told apart. */
abstract class SealedModelRules {

    private static final Set<String> KINDS = Stream.of(
                    Exposure.Kind.values(), Slot.Kind.values(), WireType.Kind.values(), NamedType.Kind.values())
            .flatMap(Stream::of)
            .map(Enum::name)
            .collect(Collectors.toSet());

    @Test
    void noMethodTestsForTwoCases() {
        assertThat(chainsIn(ArchitectureTests.MAIN))
                .as("methods that should use match, visit or a switch expression over kind()")
                .isEmpty();
    }

    @Test
    void chainIsNoticed() {
        assertThat(chainsIn(new ClassFileImporter().importClasses(Careless.class)))
                .containsExactlyInAnyOrder("Careless.chain", "Careless.chainInLambda");
    }

    @Test
    void noSwitchOverKindsCanMissOne() throws IOException {
        List<Path> switching = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file).matches("(?s).*switch \\([^{]*[kK]ind.*")) {
                    switching.add(file);
                }
            }
        }

        assertThat(switching).isNotEmpty();
        assertThat(openSwitchesIn(switching))
                .as("switch statements, and switch expressions with a default")
                .isEmpty();
    }

    @Test
    void openSwitchIsNoticed(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Open.java"), """
                class Open {
                    int of(WireType type) {
                        switch (type.kind()) { case LIST -> {} }
                        int closed = switch (type.kind()) { case LIST, MAP -> 1; case SCALAR, REF -> 0; };
                        return switch (type.kind()) { case MAP -> 1; default -> 0; };
                    }
                }
                """);

        assertThat(openSwitchesIn(List.of(source))).containsExactly("Open.java [LIST]", "Open.java [MAP]");
    }

    /** A case that borrowed another's constant would get past every switch. */
    @ParameterizedTest
    @ValueSource(classes = {Exposure.class, Slot.class, WireType.class, NamedType.class})
    void eachCaseHasItsOwnKind(Class<?> model) throws NoSuchMethodException {
        assertThat(model.getMethod("kind").getReturnType().getEnumConstants())
                .hasSameSizeAs(casesOf(model).toList());
    }

    private static Stream<Class<?>> casesOf(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(SealedModelRules::casesOf)
                : Stream.of(type);
    }

    private static List<String> chainsIn(JavaClasses classes) {
        return classes.stream()
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(SealedModelRules::isChain)
                .map(method -> method.getOwner().getSimpleName() + "." + method.getName())
                .toList();
    }

    private static boolean isChain(JavaCodeUnit method) {
        List<JavaClass> models = method.getInstanceofChecks().stream()
                .map(InstanceofCheck::getRawType)
                .distinct()
                .flatMap(type -> type.getAllRawInterfaces().stream())
                .filter(SealedModelRules::isModel)
                .toList();
        return Set.copyOf(models).size() < models.size();
    }

    /** A verdict is API, and is promised to gain no cases. */
    private static boolean isModel(JavaClass type) {
        return type.getName().startsWith("dev.nexus.")
                && type.reflect().isSealed()
                && !type.isEquivalentTo(TopicTransport.Verdict.class);
    }

    private static List<String> openSwitchesIn(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> open = new ArrayList<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                new OpenSwitches(open)
                        .scan(unit, files.asPath(unit.getSourceFile()).getFileName());
            }
        }
        return open;
    }

    private static final class OpenSwitches extends TreeScanner<Void, Path> {

        private final List<String> found;

        OpenSwitches(List<String> found) {
            this.found = found;
        }

        @Override
        public Void visitSwitch(SwitchTree tree, Path file) {
            note(tree.getCases(), file);
            return super.visitSwitch(tree, file);
        }

        @Override
        public Void visitSwitchExpression(SwitchExpressionTree tree, Path file) {
            if (tree.getCases().stream().anyMatch(one -> one.getExpressions().isEmpty())) {
                note(tree.getCases(), file);
            }
            return super.visitSwitchExpression(tree, file);
        }

        private void note(List<? extends CaseTree> cases, Path file) {
            List<String> labels = cases.stream()
                    .flatMap(one -> one.getExpressions().stream())
                    .map(Object::toString)
                    .toList();
            if (KINDS.containsAll(labels)) {
                found.add(file + " " + labels);
            }
        }
    }

    static final class Careless {

        boolean chain(Exposure exposure) {
            return exposure instanceof Exposure.Http || exposure instanceof Exposure.Socket;
        }

        boolean chainInLambda(List<Slot> slots) {
            return slots.stream().anyMatch(slot -> slot instanceof Slot.Named || slot instanceof Slot.Upload);
        }

        boolean oneCaseOfEach(Exposure exposure, WireType type) {
            return exposure instanceof Exposure.Rest && type instanceof WireType.ListOf;
        }
    }
}
