package dev.nexus.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.rpc.ErrorInfo;
import dev.nexus.AsRest;
import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.WireName;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.client.internal.compatibility.BreakingChanges;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.ManifestJson;
import dev.nexus.client.internal.manifest.TypedError;
import dev.nexus.client.internal.openapi.OpenApiDocument;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.grpc.internal.FilePlanner;
import dev.nexus.grpc.internal.ProtoText;
import dev.nexus.support.GrpcClient;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@OnBothHosts
class TypedErrorTests {

    private static RunningApp app;
    private static Manifest manifest;

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(Shop.class),
                "spring.jackson.property-naming-strategy=SNAKE_CASE",
                "spring.jackson.visibility.field=any",
                "logging.level.dev.nexus=off");
        manifest = app.bean(ClientSource.class).full();
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static Http.Reply pay(String how) {
        Http.Reply reply = app.http().get("/pay?how=" + how);
        assertThat(reply.text()).doesNotContain("secret");
        return reply;
    }

    private static JsonNode graphQl(String query) {
        return app.http()
                .json("POST", "/graphql", "{\"query\":\"" + query + "\"}")
                .json();
    }

    @Test
    void detailsAreTheOwnGettersAsTheApplicationWritesThem() {
        Http.Reply reply = pay("declined");

        assertThat(reply.status()).isEqualTo(409);
        assertThat(reply.text())
                .contains(
                        "\"code\":\"CONFLICT\",\"reason\":\"CardDeclined\"",
                        "\"last_digits\":\"4242\"",
                        "\"balance\":1.50");
        assertThat(reply.json().path("details").propertyNames()).containsExactlyInAnyOrder("last_digits", "balance");
    }

    @Test
    void nameStatusAndFormatFollowTheAnnotations() {
        Http.Reply reply = pay("closed");

        assertThat(reply.status()).isEqualTo(423);
        assertThat(reply.text()).contains("\"reason\":\"Closed\",\"details\":{\"opens\":\"02.01.2031\"}");
    }

    @Test
    void anUndeclaredSubclassShowsOnlyWhatItsDeclaredParentHas() {
        assertThat(pay("stolen").json().path("reason").asString()).isEqualTo("CardDeclined");
    }

    @Test
    void anUndeclaredErrorHasOnlyItsCodeAndMessage() {
        JsonNode problem = app.http().get("/undeclared").json();

        assertThat(problem.path("detail").asString()).isEqualTo("Card 4242 was declined");
        assertThat(problem.propertyNames()).doesNotContain("reason", "details");
    }

    @Test
    void anExceptionInsideTheDetailsIsWrittenEmpty() {
        assertThat(pay("nested").json().path("details")).hasToString("{\"anything\":{\"cause\":{}}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"internal", "broken"})
    void anInternalErrorOrOneWhoseGetterFailsTellsNothing(String how) {
        JsonNode problem = pay(how).json();

        assertThat(problem.path("detail").asString()).isEqualTo("Internal error");
        assertThat(problem.propertyNames()).doesNotContain("reason", "details");
    }

    @Test
    void aStreamThatHasBegunEndsWithTheError() {
        assertThat(app.http().get("/payments", "Accept", "text/event-stream").text())
                .containsSubsequence("data:\"first\"", "event:error", "\"reason\":\"CardDeclined\"");
    }

    @Test
    void aThrownProblemKeepsItsMembers() {
        Http.Reply reply = pay("problem");

        assertThat(reply.status()).isEqualTo(402);
        assertThat(reply.text())
                .contains(
                        "\"type\":\"urn:problem:no-credit\"",
                        "\"title\":\"No credit\"",
                        "\"balance\":30",
                        "\"code\":\"NO_CREDIT\"");
    }

    @Test
    void grpcCarriesDetailsOfUpTo3000Bytes() {
        int fitting = 3000 - "{\"anything\":\"\"}".length();
        try (GrpcClient grpc = new GrpcClient(app)) {
            GrpcClient.Reply whole = grpc.call("library.v1.Shop/Pay", "{\"how\":\"" + fitting + "\"}");
            GrpcClient.Reply cut = grpc.call("library.v1.Shop/Pay", "{\"how\":\"" + (fitting + 1) + "\"}");

            assertThat(whole.detail(ErrorInfo.getDefaultInstance()).getMetadataOrThrow("details"))
                    .hasSize(3000);
            assertThat(cut.detail(ErrorInfo.getDefaultInstance()).getMetadataMap())
                    .containsEntry("reason", "Odd")
                    .containsEntry("detailsOmitted", "true")
                    .doesNotContainKey("details");
            assertThat(cut.trailer("nexus-reason")).isEqualTo("Odd");
        }
    }

    @Test
    void aComputedFieldsErrorBelongsToTheQueriesThatReachIt() {
        assertThat(graphQl("{items{rating}}").at("/errors/0/extensions").toString())
                .contains("\"reason\":\"Unrated\",\"details\":{}");
        assertThat(manifest.endpoints())
                .filteredOn(endpoint -> endpoint.name().equals("items"))
                .flatExtracting(endpoint -> endpoint.errors())
                .extracting(TypedError::reason)
                .containsExactly("Unrated");
    }

    @Test
    void graphQlDescribesTheErrors() {
        assertThat(graphQl("{__type(name:\\\"Mutation\\\"){fields{description}}}")
                        .at("/data/__type/fields/0/description")
                        .asString())
                .contains("- CardDeclined {", "last_digits", "}: The bank said no\n- Closed {opens}");
    }

    @Test
    void theProtoFileDescribesTheErrors() {
        assertThat(ProtoText.of(FilePlanner.filesOf(app.bean(Catalog.class)).get(0)))
                .containsSubsequence("// May fail with the reason:", "// - Closed {opens}", "rpc Pay");
    }

    @Test
    void openApiHasACaseForEachUnderTheStatusesThatItCanHave() {
        JsonNode document = JsonMapper.shared().readTree(OpenApiDocument.of(manifest, "Shop", null));
        JsonNode responses = document.at("/paths/~1pay/get/responses");

        assertThat(responses.path("4XX").findValuesAsString("const")).containsExactly("CardDeclined", "Odd");
        assertThat(responses.path("423").findValuesAsString("const")).containsExactly("Closed");
        assertThat(responses.path("423").findValuesAsString("$ref")).contains("#/components/schemas/ClosedDetails");
        assertThat(document.at("/components/schemas/CardDeclinedDetails/properties")
                        .propertyNames())
                .containsExactlyInAnyOrder("last_digits", "balance");
        assertThat(document.at("/paths/~1undeclared/get/responses/4XX").has("$ref"))
                .isTrue();
    }

    @Test
    void losingAnErrorOrOneOfItsDetailsBreaksClients() {
        String json = ManifestJson.compact(manifest);

        assertThat(BreakingChanges.between(manifest, ManifestJson.read(json))).isEmpty();
        assertThat(BreakingChanges.between(manifest, ManifestJson.read(json.replace("\"opens\"", "\"reopens\""))))
                .containsExactly("ClosedDetails.opens: was removed");
        assertThat(BreakingChanges.between(manifest, ManifestJson.read(json.replace("\"Odd\"", "\"Even\""))))
                .containsExactly("GET /pay: stopped declaring the error Odd");
    }

    @Test
    void twoErrorsOfOneNameStopStartUp() {
        assertThatThrownBy(() -> RunningApp.start(List.of(Shop.class, Rival.class), "logging.level.root=off"))
                .hasStackTraceContaining("Rival$Refused")
                .hasStackTraceContaining("Shop$CardDeclined")
                .hasStackTraceContaining("@WireName");
    }

    static class Rival {

        @WireName("CardDeclined")
        static class Refused extends NexusException {
            Refused() {
                super(ErrorCode.CONFLICT, "Refused");
            }
        }

        @AsRest("GET /rival")
        public String rival() throws Refused {
            throw new Refused();
        }
    }
}
