package dev.nexus.rest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.support.Http;
import dev.nexus.support.TestHost;
import dev.nexus.support.WebFluxOnly;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestInputTests extends ShelterFixture {

    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data; boundary=b";

    private static byte[] multipart(String... parts) {
        return (Stream.of(parts)
                                .map(part -> "--b\r\nContent-Disposition: form-data; " + part + "\r\n")
                                .collect(Collectors.joining())
                        + "--b--\r\n")
                .getBytes(UTF_8);
    }

    private static HttpRequest.BodyPublisher chunked(byte[] body) {
        return HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));
    }

    @Test
    void pathWinsOverQueryAndBodyUnderAnyAlias() {
        assertThat(http.json(
                                "PUT",
                                "/pets/path?id=query&name=query",
                                "{\"id\":\"body\",\"key\":\"alias\",\"name\":\"body\",\"tame\":false}")
                        .json())
                .isEqualTo(json("{'id':'path','name':'query','tame':false}"));
    }

    @Test
    void pathValuesAreDecodedOnce() {
        assertThat(http.get("/pets/b+c%2525;d%E7%8C%AB").json().asString()).isEqualTo("b+c%25;d猫");
    }

    /** Tomcat refuses it before any application sees it. */
    @Test
    @WebFluxOnly
    void encodedSlashStaysInItsValue() {
        assertThat(http.get("/pets/a%2Fb").json().asString()).isEqualTo("a/b");
    }

    @Test
    void queryFillsListsAndNestedObjects() {
        assertThat(http.get("/search?name=a+b%2Bc&scores=1&scores=2&address.zip=01234&address.floor=3&tame&utm=x")
                        .json())
                .isEqualTo(json("{'name':'a b+c','address':{'zip':'01234','floor':3},'scores':[1,2],'tame':true}"));
    }

    @Test
    void emptyTextIsOmittedUnlessTheValueIsAString() {
        assertThat(http.get("/search?name=&tame=").json()).isEqualTo(json("{'name':''}"));
    }

    @Test
    void repeatedSingleValueIsRefused() {
        assertThat(http.get("/search?name=a&name=b").json().path("errors").propertyNames())
                .containsExactly("name");
    }

    @Test
    void formIsReadInItsCharset() {
        assertThat(http.send("POST", "/pets", FORM, "name=Zo%C3%AB+2&tame=on".getBytes(UTF_8))
                        .json())
                .isEqualTo(json("{'name':'Zoë 2','tame':true}"));
        assertThat(http.send("POST", "/pets", FORM + ";charset=ISO-8859-1", "name=Zo%EB".getBytes(UTF_8))
                        .json())
                .isEqualTo(json("{'name':'Zoë'}"));
        assertProblem(
                http.send("POST", "/pets", FORM, "name=Zo%EB".getBytes(UTF_8)),
                400,
                "INVALID_INPUT",
                "name is not valid UTF-8");
        assertProblem(
                http.send("POST", "/pets", FORM, "name=100%".getBytes(UTF_8)), 400, "INVALID_INPUT", "two hex digits");
    }

    @Test
    void bodyThatAFilterHasReadIsStillBound() {
        assertThat(http.send("POST", "/pets", FORM, "name=Rex".getBytes(UTF_8), "X-Read-First", "1")
                        .json())
                .isEqualTo(json("{'name':'Rex'}"));
        assertThat(http.send("POST", "/pets", MULTIPART, multipart("name=\"name\"\r\n\r\nRex"), "X-Read-First", "1")
                        .json())
                .isEqualTo(json("{'name':'Rex'}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void byteOrderMarkIsHonoured(String charset) {
        byte[] body = "\uFEFF{\r\n\"name\": \"Zoë 猫\"}\r\n".getBytes(Charset.forName(charset));
        assertThat(http.send("POST", "/pets", "Application/JSON", body).json()).isEqualTo(json("{'name':'Zoë 猫'}"));
    }

    @Test
    void declaredCharsetIsHonoured() {
        byte[] body = "{\"name\":\"Zoë\"}".getBytes(ISO_8859_1);
        assertThat(http.send("POST", "/pets", "application/json; charset=iso-8859-1", body)
                        .json())
                .isEqualTo(json("{'name':'Zoë'}"));
        assertProblem(http.send("POST", "/pets", "application/json", body), 400, "INVALID_INPUT", "not UTF-8");
        assertProblem(
                http.send("POST", "/pets", "application/json; charset=nonsense", body),
                415,
                "INVALID_INPUT",
                "charset");
    }

    @Test
    void malformedJsonNamesItsPlace() {
        Http.Reply reply = http.json("POST", "/pets", "{\"address\":\n{\"zip\": oops}}");
        assertProblem(reply, 400, "INVALID_INPUT", "Malformed JSON at line 2");
        assertThat(reply.json().path("errors").propertyNames()).containsExactly("address.zip");
        assertProblem(http.json("POST", "/pets", "{} {}"), 400, "INVALID_INPUT", "Malformed JSON");
        assertProblem(http.json("POST", "/pets", "[]"), 400, "INVALID_INPUT", "must be a JSON object");
    }

    @Test
    void deepNestingIsRefused() {
        assertProblem(
                http.json("POST", "/pets", "{\"name\":" + "[".repeat(20_000)),
                400,
                "INVALID_INPUT",
                "nested more than 500");
    }

    @Test
    void oversizedBodyIsRefusedWhetherAnnouncedOrNot() {
        byte[] body = ("{\"name\":\"" + "x".repeat(70_000) + "\"}").getBytes(UTF_8);
        assertProblem(http.send("POST", "/pets", "application/json", body), 413, "TOO_LARGE", "65536");
        assertProblem(
                http.send("POST", "/pets", chunked(body), "Content-Type", "application/json"),
                413,
                "TOO_LARGE",
                "65536");
    }

    @Test
    void otherMediaTypesAreRefused() {
        Http.Reply reply = http.send("POST", "/pets", "text/plain", "{}".getBytes(UTF_8));
        assertProblem(reply, 415, "INVALID_INPUT", "application/json");
        assertThat(reply.header("Accept")).contains("application/json");
        assertProblem(
                http.send("POST", "/pets", FORM, "{\"name\":\"Rex\"}".getBytes(UTF_8)),
                415,
                "INVALID_INPUT",
                "looks like JSON");
    }

    @Test
    void handlerWithTheExchangeReadsOtherMediaTypesItself() {
        assertThat(http.send("POST", "/raw?source=x", "text/csv", "a,b".getBytes(UTF_8))
                        .text())
                .isEqualTo("3");
    }

    @Test
    void uploadMayExceedTheBodyLimitAndLeavesNoFile() throws IOException {
        byte[] body = multipart(
                "name=\"photo\"; filename=\"rex.png\"\r\n\r\n" + "x".repeat(600_000), "name=\"caption\"\r\n\r\nZoë");
        Set<Path> before = temporaryParts();
        assertThat(http.send("POST", "/photos", MULTIPART, body).json().asString())
                .isEqualTo("rex.png|600000|Zoë");
        await().untilAsserted(() -> assertThat(temporaryParts()).isSubsetOf(before));
    }

    @Test
    void oversizedUploadIsRefusedAndLeavesNoFile() throws IOException {
        byte[] body = multipart("name=\"photo\"; filename=\"rex.png\"\r\n\r\n" + "x".repeat(1_060_000));
        Set<Path> before = temporaryParts();
        assertProblem(
                http.send("POST", "/photos", chunked(body), "Content-Type", MULTIPART), 413, "TOO_LARGE", "1048576");
        await().untilAsserted(() -> assertThat(temporaryParts()).isSubsetOf(before));
    }

    @Test
    void missingFileAndBrokenMultipartAreInvalidInput() {
        assertProblem(
                http.send("POST", "/photos", MULTIPART, multipart("name=\"photo\"\r\n\r\ntext")),
                400,
                "INVALID_INPUT",
                "photo is required");
        assertProblem(
                http.send("POST", "/photos", MULTIPART, "nonsense".getBytes(UTF_8)),
                400,
                "INVALID_INPUT",
                TestHost.isServlet() ? "photo is required" : "malformed");
        assertProblem(
                http.send("POST", "/photos", "multipart/form-data", "nonsense".getBytes(UTF_8)),
                400,
                "INVALID_INPUT",
                "malformed");
    }

    private static Set<Path> temporaryParts() throws IOException {
        Set<Path> parts = new HashSet<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Path.of(System.getProperty("java.io.tmpdir")), "nexus-upload-*")) {
            files.forEach(parts::add);
        }
        return parts;
    }
}
