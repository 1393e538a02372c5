package dev.nexus;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.nexus.auth.internal.Access;
import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.cluster.internal.RedisLink;
import dev.nexus.pubsub.internal.RemoteSubscribers;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;

class ArchitectureTests {

    static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.nexus");

    private static final String[] VIEWS = packages("actuator", "dashboard", "client", "frontend", "security");
    private static final String[] FEATURES =
            packages("auth", "ratelimit", "crud", "pubsub", "jobs", "resource", "cache", "trace", "deploy", "cluster");

    /** What one feature offers the others without promising it to applications. */
    private static final Set<Class<?>> SEAMS =
            Set.of(Access.class, AuthFacts.class, RedisLink.class, RemoteSubscribers.class);

    // Nested, so that they run in the JVM that has already read the classes.
    @Nested
    class Hosts extends HostRules {}

    @Nested
    class SealedModels extends SealedModelRules {}

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "dev.nexus." + name + "..").toArray(String[]::new);
    }

    @Test
    void importsPointOnlyDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("hosts")
                .definedBy(packages("host"))
                .layer("views")
                .definedBy(VIEWS)
                .layer("features")
                .definedBy(FEATURES)
                .layer("transports")
                .definedBy(packages("rest", "graphql", "ws", "grpc"))
                .layer("server")
                .definedBy(packages("server"))
                .layer("core")
                .definedBy(packages("core"))
                .layer("root")
                .definedBy("dev.nexus")
                .whereLayer("hosts")
                .mayNotBeAccessedByAnyLayer()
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

    @Test
    void featuresHaveNoCycles() {
        slices().matching("dev.nexus.(*)..").should().beFreeOfCycles().check(MAIN);
    }

    @ParameterizedTest
    @FieldSource("FEATURES")
    void otherFeaturesUseOnlyItsPublicTypesAndSeams(String feature) {
        noClasses()
                .that()
                .resideInAnyPackage(FEATURES)
                .and()
                .resideOutsideOfPackage(feature)
                .should()
                .dependOnClassesThat(resideInAPackage(feature)
                        .and(resideInAPackage("..internal.."))
                        .and(not(belongToAnyOf(SEAMS.toArray(Class<?>[]::new)))))
                .check(MAIN);
    }

    /**
     * A class that is named here is in its feature's main package, and loads only once its library is known to be
     * there.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            org.springframework.security                                              | auth.security security host.webflux.security host.servlet.security
            org.springframework.amqp org.springframework.boot.rabbitmq com.rabbitmq   | pubsub.rabbit
            io.grpc com.google.protobuf org.springframework.grpc                      | grpc
            io.lettuce org.springframework.data.redis                                 | cluster cache.internal jobs.redis ratelimit.redis
            net.javacrumbs.shedlock                                                   | jobs.redis
            org.springframework.data.jdbc org.springframework.data.relational         | crud.internal
            org.springframework.data.jpa jakarta.persistence org.hibernate.proxy      | crud.internal core.json.HibernateProxies
            org.springframework.jdbc org.springframework.orm                          | crud.internal
            org.springframework.data.domain org.springframework.data.repository       | crud.internal crud.RepositoryStore core.paging core.json.PageReaders core.json.SpringDataPages core.json.WholeResult
            org.springframework.data.web                                              | core.paging core.json.PageReaders core.json.SpringDataPages
            org.sqlite org.postgresql                                                 | crud.internal.dialect
            org.springframework.dao                                                   | crud.internal jobs.redis
            org.springframework.transaction                                           | crud.internal crud.RepositoryStore crud.AfterCommit pubsub.Transactions
            io.r2dbc                                                                  | resource.R2dbcSettings
            """)
    void anOptionalLibraryIsUsedOnlyInItsPlaces(String libraries, String places) {
        noClasses()
                .that()
                .haveNameNotMatching("dev\\.nexus\\.(%s)([.$].*)?".formatted(places.replace(' ', '|')))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("(%s)\\..*".formatted(libraries.replace(' ', '|')))
                .check(MAIN);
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

    /** It may speak of headers and statuses, and reads those that Spring's exceptions carry. */
    @Test
    void coreKnowsNoWebStack() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.nexus", "dev.nexus.core..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "org.springframework.web..",
                                "org.springframework.http.*..",
                                "org.springframework.graphql..",
                                "reactor.netty..",
                                "io.netty..",
                                "graphql..")
                        .and(not(belongToAnyOf(ErrorResponse.class, ResponseStatus.class))))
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
