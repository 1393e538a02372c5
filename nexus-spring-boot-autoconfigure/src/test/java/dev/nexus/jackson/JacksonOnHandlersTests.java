package dev.nexus.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.client.internal.ClientFiles;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.jackson.Payroll.Account;
import dev.nexus.jackson.Payroll.Desk;
import dev.nexus.jackson.Payroll.Hire;
import dev.nexus.jackson.Payroll.Office;
import dev.nexus.support.GrpcClient;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class JacksonOnHandlersTests {

    private static final String OPEN = "{'name':'ann','desk':{'room':'4b'},'former':{'old':{'room':'1a'}}}";
    private static final String HIRED = "Hire[name=bob, grade=null, admin=false, desk=Desk[room=2c, keyCode=null]]";
    private static final String OVERREACH =
            "{'name':'bob','grade':'boss','admin':true,'desk':{'room':'2c','keyCode':'1234'}}";

    private static RunningApp app;
    private static Http http;
    private static GrpcClient grpc;
    private static SocketClient socket;
    private static Map<String, String> files;

    @BeforeAll
    static void start() {
        app = unit("");
        http = app.http();
        grpc = new GrpcClient(app);
        socket = SocketClient.connect(app.port(), "/payroll");
        files = ClientFiles.dumped(app.bean(ClientSource.class));
    }

    private static RunningApp unit(String name, String... peer) {
        return RunningApp.start(
                List.of(Payroll.class, Office.class, Payroll.Controller.class),
                "nexus.deploy.file=classpath:deploy/payroll.yaml",
                "nexus.deployment=" + name,
                "PAYROLL_SVC_URL=" + String.join("", peer));
    }

    @AfterAll
    static void stop() {
        socket.close();
        grpc.close();
        app.close();
    }

    @Test
    void resultHasOnlyItsViewOnEveryTransport() {
        assertThat(http.get("/account").json())
                .isEqualTo(http.get("/controller/account").json())
                .isEqualTo(json(OPEN));
        assertThat(http.get("/accounts").json()).isEqualTo(json("[" + OPEN + "]"));
        assertThat(http.get("/entity").json()).isEqualTo(json("[" + OPEN + "]"));
        assertThat(http.get("/accounts/live").text()).contains(quoted(OPEN)).doesNotContain("secret");
        assertThat(socket.call("account", "{}").path("data")).isEqualTo(json(OPEN));
        assertThat(grpc.call("payroll.v1.Payroll/Account", "{}").json()).isEqualTo(json(OPEN));
        assertThat(graphQl("{account{name desk{room} former}}").at("/data/account"))
                .isEqualTo(json(OPEN));
        assertThat(graphQl("{account{salary}}").at("/errors/0/message").asString())
                .contains("salary", "undefined");
    }

    @Test
    void computedFieldStaysInsideTheView() {
        assertThat(graphQl("{account{manager{manager{name desk{room} former}}}}")
                        .at("/data/account/manager/manager"))
                .isEqualTo(json(OPEN));
        assertThat(files.get("client.d.ts")).contains("manager");
    }

    @Test
    void whatIsHiddenIsInNoSchema() {
        assertThat(files).containsKeys("client.d.ts", "openapi.json", "schema.graphqls", "payroll_v1.proto");
        files.forEach((name, text) -> assertThat(text)
                .as(name)
                .doesNotContainPattern("\\b(salary|unmarked|keyCode|key_code|grade|admin|pin)\\b"));
        for (String name : List.of("client.d.ts", "openapi.json", "schema.graphqls", "payroll_v1.proto")) {
            assertThat(files.get(name)).as(name).contains("AccountAsOpen", "DeskAsOpen");
        }
        assertThat(files.get("payroll_v1.proto")).as("a view moves no number").contains("string name = 2;");
    }

    @Test
    void propertyOutsideTheInputViewCannotBeSetAndIsNotRequired() {
        assertThat(http.json("POST", "/hire?admin=true&grade=boss", quoted(OVERREACH))
                        .json()
                        .asString())
                .isEqualTo(HIRED);
        assertThat(http.json("POST", "/hire-all", quoted("{'hires':[" + OVERREACH + "]}"))
                        .json()
                        .asString())
                .isEqualTo("[" + HIRED + "]");
        assertThat(socket.call("hire", quoted(OVERREACH)).path("data").asString())
                .isEqualTo(HIRED);
        assertThat(grpc.call("payroll.v1.Payroll/Hire", quoted("{'name':'bob','desk':{'room':'2c'}}"))
                        .json()
                        .path("value")
                        .asString())
                .isEqualTo(HIRED);
        assertThat(graphQl("mutation{hire(name:\"bob\",desk:{room:\"2c\"})}")
                        .at("/data/hire")
                        .asString())
                .isEqualTo(HIRED);
        assertThat(graphQl("mutation{hire(name:\"bob\",admin:true)}")
                        .at("/errors/0/message")
                        .asString())
                .contains("admin");
        assertThat(http.json("POST", "/hire", "{}").json().path("errors")).isEqualTo(json("{'name':['is required']}"));
    }

    @Test
    void neitherAnAliasNorAnAnySetterLetsAHiddenPropertyIn() {
        assertThat(http.json("POST", "/profiles", quoted("[{'grade':'boss','level':'boss','pet':'cat'}]"))
                        .json()
                        .asString())
                .isEqualTo("none{pet=cat}");
    }

    @Test
    void flattenedTypesWithOneNameKeepTheirOwnArgumentsAndRules() {
        assertThat(http.json("POST", "/raise", quoted("{'percent':0}"))
                        .json()
                        .path("errors")
                        .propertyNames())
                .containsExactly("percent");
        assertThat(http.json("POST", "/leave", quoted("{'days':0}"))
                        .json()
                        .path("errors")
                        .propertyNames())
                .containsExactly("days");
        assertThat(graphQl("mutation{raise(percent:3) leave(days:5)}").path("data"))
                .isEqualTo(json("{'raise':3,'leave':5}"));
        assertThat(grpc.call("payroll.v1.Payroll/Raise", quoted("{'percent':3}"))
                        .json())
                .isEqualTo(json("{'value':3}"));
        assertThat(grpc.call("payroll.v1.Payroll/Leave", quoted("{'days':5}")).json())
                .isEqualTo(json("{'value':5}"));
        assertThat(files.values()).noneMatch(text -> text.contains("Input#"));
    }

    @Test
    void ignoredPropertiesOfAResultGiveAReducedShape() {
        assertThat(http.get("/badges").json()).isEqualTo(json("[{'holder':'ann'}]"));
        assertThat(graphQl("{badges{__typename}}")
                        .at("/data/badges/0/__typename")
                        .asString())
                .isEqualTo("BadgeWithoutPin");
    }

    @Test
    void formatsApplyOnEveryTransport() {
        String day = quoted("{'day':'31.01.2026'}");
        assertThat(List.of(
                        http.get("/next?day=31.01.2026").json(),
                        socket.call("next", day).path("data"),
                        grpc.call("payroll.v1.Payroll/Next", day).json().path("value"),
                        graphQl("{next(day:\"31.01.2026\")}").at("/data/next")))
                .containsOnly(json("'2026/02/01'"));
        assertThat(http.get("/next?day=2026-01-31").json().path("errors")).isEqualTo(json("{'day':['is not valid']}"));
        assertThat(http.get("/days?days=02.01.2026&days=03.01.2026&last=04.01.26")
                        .json())
                .isEqualTo(json("['2026/01/01','2026/01/02','2026/01/03','2026/01/04']"));
        assertThat(files.get("schema.graphqls")).contains("next(day: String!): String!");
    }

    @Test
    void numberAsTextIsExact() {
        assertThat(List.of(http.get("/total").json(), graphQl("{total}").at("/data/total")))
                .containsOnly(json("'1234567890.123456789012'"));
        assertThat(http.get("/count?from=9007199254740992").json()).isEqualTo(json("'9007199254740993'"));
        assertThat(files.get("client.d.ts")).containsPattern("\"GET /total\": \\{[^}]*return: string");
    }

    @Test
    void moduleSeesWhatAClientSeesWhereverItRuns() {
        assertCallsCross(app.bean(Office.class).payroll);
        try (RunningApp payroll = unit("payroll-svc");
                RunningApp office = unit("office-svc", "http://127.0.0.1:" + payroll.port())) {
            assertCallsCross(office.bean(Office.class).payroll);
        }
    }

    @SuppressWarnings("NullAway")
    private static void assertCallsCross(Payroll payroll) {
        Account open = new Account(null, "ann", new Desk("4b", null), Map.of("old", new Desk("1a", null)), null);
        LocalDate day = LocalDate.of(2026, 1, 30);
        assertThat(payroll.account()).isEqualTo(open);
        assertThat(payroll.onlyInGraphQl()).isEqualTo(open);
        assertThat(payroll.accounts().collectList().block()).containsExactly(open);
        assertThat(payroll.hire(new Hire("bob", "boss", true, new Desk("2c", "1234"))))
                .isEqualTo(HIRED);
        assertThat(payroll.next(day)).isEqualTo(day.plusDays(1));
        assertThat(payroll.days(List.of(day), Optional.of(day), day)
                        .collectList()
                        .block())
                .containsExactly(day, day, day);
        assertThat(payroll.count(Long.MAX_VALUE - 1)).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void numericEnumsAndEnumKeysAreExactInTypeScriptAndOpenApi() {
        assertThat(files.get("client.d.ts"))
                .contains(
                        "bands: Array<10 | 20>",
                        "top: 10 | 20 | null",
                        "heads: Partial<Record<\"DAY\" | \"late-night\", number>>")
                .containsPattern("args: \\{ band: 10 \\| 20;? \\};\\s*return: 10 \\| 20");
        JsonNode rota =
                JsonMapper.shared().readTree(files.get("openapi.json")).at("/components/schemas/Rota/properties");
        assertThat(rota.at("/bands/items/enum")).isEqualTo(json("[10,20]"));
        assertThat(rota.at("/top/enum")).isEqualTo(json("[10,20,null]"));
        assertThat(rota.at("/heads/properties").propertyNames()).containsExactly("DAY", "late-night");
        assertThat(rota.at("/heads/additionalProperties")).isEqualTo(json("false"));
        assertThat(rota.path("heads").has("required")).isFalse();
    }

    @Test
    void numericEnumsAndEnumKeysKeepTheirFormsInGraphQlAndProtobuf() {
        JsonNode rota = json("{'bands':[10],'top':20,'heads':{'DAY':3}}");
        assertThat(graphQl("mutation{rota(bands:[10],top:20,heads:{DAY:3}){bands top heads}}")
                        .at("/data/rota"))
                .isEqualTo(rota);
        assertThat(grpc.call("payroll.v1.Payroll/Rota", rota.toString()).json()).isEqualTo(rota);
        assertThat(files.get("payroll_v1.proto")).contains("repeated int32 bands", "map<string, int32> heads");
    }

    @Test
    void otherNumbersAndKeysAreRefusedByPath() {
        String body = quoted("{'bands':[10,1],'heads':{'DAY':1,'NOON':2}}");
        assertThat(http.json("POST", "/rota", body).json().path("errors"))
                .isEqualTo(
                        json(
                                "{'bands[1]':['must be one of 10, 20'],'heads.NOON':['is not a known key: it must be one of DAY, late-night']}"));
        assertThat(http.get("/band?band=0").json().path("errors"))
                .isEqualTo(json("{'band':['must be one of 10, 20']}"));
    }

    private static JsonNode graphQl(String query) {
        return http.json("POST", "/graphql", JsonMapper.shared().writeValueAsString(Map.of("query", query)))
                .json();
    }

    private static String quoted(String text) {
        return text.replace('\'', '"');
    }

    private static JsonNode json(String text) {
        return JsonMapper.shared().readTree(quoted(text));
    }
}
