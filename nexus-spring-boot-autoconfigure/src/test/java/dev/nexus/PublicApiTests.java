package dev.nexus;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.core.io.ClassPathResource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Whatever is public in the packages that the pom lists is promised for good. Every other package is hidden. */
class PublicApiTests {

    private static final List<String> PACKAGES = inPom("//plugin[artifactId='japicmp-maven-plugin']//include");

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.nexus");

    private static final List<JavaClass> API =
            MAIN.stream().filter(PublicApiTests::isApi).toList();

    private static boolean isApi(JavaClass type) {
        return isVisible(type)
                && PACKAGES.contains(type.getPackageName())
                && type.getEnclosingClass().map(PublicApiTests::isApi).orElse(true);
    }

    private static List<String> inPom(String path) {
        try {
            NodeList found = (NodeList) XPathFactory.newInstance()
                    .newXPath()
                    .evaluate(
                            path.replaceAll("(?<=[/\\[])(\\w+)", "*[local-name()='$1']"),
                            new InputSource("../pom.xml"),
                            XPathConstants.NODESET);
            return IntStream.range(0, found.getLength())
                    .mapToObj(i -> found.item(i).getTextContent())
                    .toList();
        } catch (XPathExpressionException ex) {
            throw new IllegalStateException("The pom cannot be read", ex);
        }
    }

    private static boolean isVisible(HasModifiers declared) {
        return declared.getModifiers().contains(JavaModifier.PUBLIC)
                || declared.getModifiers().contains(JavaModifier.PROTECTED);
    }

    /** To add to the API, add the line that this test names. No line of a release may go or change. */
    @Test
    void surfaceIsTheListedOne() throws IOException {
        String listed = new ClassPathResource("public-api.txt").getContentAsString(StandardCharsets.UTF_8);

        assertThat(API.stream().map(JavaClass::reflect).flatMap(ApiSignatures::of))
                .containsExactlyInAnyOrderElementsOf(listed.lines().toList());
    }

    @Test
    void japicmpAndJavadocFollowOneListOfPackages() {
        assertThat(API.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(PACKAGES);
        assertThat(inPom("//includeExclusively")).containsExactly("true");
        assertThat(inPom("//sourceFileInclude"))
                .filteredOn(files -> !files.startsWith("dev/nexus/sdk/"))
                .map(files -> files.replace("/*.java", "").replace('/', '.'))
                .isEqualTo(PACKAGES);
    }

    @Test
    void everyPublicTypeAndMemberHasJavadoc() throws IOException {
        List<Path> sources = API.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(type -> Path.of("src/main/java", type.getName().replace('.', '/') + ".java"))
                .toList();

        assertThat(sources).isNotEmpty();
        assertThat(MissingJavadoc.in(sources)).isEmpty();
    }

    @Test
    void missingJavadocIsNoticed(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Lamp.java"), """
                /** A lamp. */
                public interface Lamp {
                    void light();
                    private void flicker() {}
                    @Override String toString();
                    enum Colour { /** Like blood. */ RED, BLUE; int hidden; }
                }
                """);

        assertThat(MissingJavadoc.in(List.of(source))).containsExactly("Lamp.light", "Lamp.Colour", "Lamp.Colour.BLUE");
    }

    @Test
    void signaturesMentionOnlyTheApi() {
        assertThat(API)
                .isNotEmpty()
                .allSatisfy(type -> assertThat(mentionedBy(type))
                        .as("what the signatures of %s mention", type.getName())
                        .filteredOn(mentioned -> MAIN.contain(mentioned.getName()))
                        .allMatch(PublicApiTests::isApi));
    }

    private static Set<JavaClass> mentionedBy(JavaClass type) {
        List<JavaType> declared = new ArrayList<>(type.getInterfaces());
        declared.addAll(type.getTypeParameters());
        type.getSuperclass().ifPresent(declared::add);
        return Stream.concat(
                        declared.stream().map(JavaType::getAllInvolvedRawTypes),
                        type.getMembers().stream()
                                .filter(PublicApiTests::isVisible)
                                .map(JavaMember::getAllInvolvedRawTypes))
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
    }

    @Test
    void autoConfigurationsPromiseOnlyTheirNames() {
        assertThat(API)
                .filteredOn(type -> type.isAnnotatedWith(AutoConfiguration.class))
                .isNotEmpty()
                .allSatisfy(type -> {
                    assertThat(type.getModifiers()).as(type.getName()).contains(JavaModifier.FINAL);
                    assertThat(type.getMethods()).noneMatch(PublicApiTests::isVisible);
                    assertThat(type.getFields()).noneMatch(PublicApiTests::isVisible);
                });
    }
}
