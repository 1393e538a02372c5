package dev.nexus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTests {

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.nexus");

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "dev.nexus." + name + "..").toArray(String[]::new);
    }

    @Test
    void importsPointOnlyDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .optionalLayer("views")
                .definedBy(packages("actuator", "dashboard", "client", "openapi", "frontend"))
                .optionalLayer("features")
                .definedBy(packages(
                        "auth",
                        "ratelimit",
                        "crud",
                        "pubsub",
                        "jobs",
                        "resource",
                        "cache",
                        "trace",
                        "deploy",
                        "cluster"))
                .layer("transports")
                .definedBy(packages("rest", "graphql", "ws", "grpc"))
                .layer("server")
                .definedBy(packages("server"))
                .layer("core")
                .definedBy(packages("core"))
                .layer("root")
                .definedBy("dev.nexus")
                .whereLayer("features")
                .mayOnlyAccessLayers("transports", "server", "core", "root")
                .whereLayer("transports")
                .mayOnlyAccessLayers("server", "core", "root")
                .whereLayer("server")
                .mayOnlyAccessLayers("core", "root")
                .whereLayer("core")
                .mayOnlyAccessLayers("root")
                .whereLayer("root")
                .mayNotAccessAnyLayer()
                .check(MAIN);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.nexus.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rest", "graphql", "ws", "grpc"})
    void noTransportImportsAnother(String transport) {
        String[] others = packages(Stream.of("rest", "graphql", "ws", "grpc")
                .filter(other -> !other.equals(transport))
                .toArray(String[]::new));
        noClasses()
                .that()
                .resideInAnyPackage(packages(transport))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(MAIN);
    }

    @Test
    void coreKnowsNoWebStack() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.nexus", "dev.nexus.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework.web.server..",
                        "org.springframework.web.reactive..",
                        "org.springframework.http.server..",
                        "org.springframework.http.codec..",
                        "reactor.netty..",
                        "io.netty..",
                        "graphql..")
                .check(MAIN);
    }

    @Test
    void namesSayTheRole() {
        classes().should().haveNameNotMatching(".*(Utils|Helper|Manager|Impl)").check(MAIN);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(MAIN.stream().map(JavaClass::getPackage).distinct())
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class));
    }
}
