package dev.nexus.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nexus.Arg;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.Describe;
import dev.nexus.Emits;
import dev.nexus.NexusModule;
import dev.nexus.auth.AuthRoute;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.Requires;
import dev.nexus.client.internal.ClientFiles;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.client.internal.manifest.ManifestJson;
import dev.nexus.support.EitherFilter;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.http.server.reactive.ServerHttpRequest;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@OnBothHosts
class ServedClientTests {

    private static final List<String> FILES =
            List.of("manifest.json", "client.js", "client.d.ts", "vue.js", "vue.d.ts");
    private static final List<Class<?>> APP = List.of(Aviary.class, Back.class);

    record Pass(String token) {}

    @Describe("Says $1 and \"__NEXUS_MANIFEST_PATH__\"")
    record Parrot(
            long id,
            @JsonProperty("pet-name") @Size(max = 9) String name,
            Optional<Box<Parrot>> mate) {}

    record Box<T>(T content) {}

    record Payroll(int salary) {}

    @NexusModule("aviary")
    static class Aviary {

        @Bean
        static IdentityResolver resolver() {
            return token -> Mono.empty();
        }

        @AuthRoute(AuthRoute.Flow.LOGIN)
        @AsRest("POST /login")
        @AsMutation
        public Pass login(String password) {
            return new Pass(password);
        }

        @Requires("keeper")
        @AsRest("PUT /parrots/{id}")
        @AsMutation
        @AsWs(path = "/perch", type = "parrot.save")
        @Emits(path = "/perch", type = "parrot.saved", payload = Parrot.class)
        public Optional<Parrot> saveParrot(long id, @Arg Parrot parrot) {
            return Optional.of(parrot);
        }
    }

    @NexusModule(value = "back", path = "/back")
    static class Back {

        @AsRest("GET /payroll")
        @AsQuery
        public Payroll payroll() {
            return new Payroll(1);
        }
    }

    static class Customised {

        @Bean
        ManifestCustomizer withoutTheBackOffice() {
            return entry -> !entry.module().equals("back");
        }

        @Bean
        EitherFilter guard() {
            return new EitherFilter() {
                @Override
                protected int check(ServerHttpRequest request, BiConsumer<String, Object> attributes) {
                    return request.getPath().value().endsWith(".d.ts") ? 403 : PASS;
                }
            };
        }
    }

    private static JsonNode json(String singleQuoted) {
        return JsonMapper.shared().readTree(singleQuoted.replace('\'', '"'));
    }

    @Test
    void nothingIsServedByDefaultYetTheDumpIsWhole() {
        try (RunningApp app = RunningApp.start(APP)) {
            assertThat(app.http().get("/__nexus/client/manifest.json").status()).isEqualTo(404);
            Map<String, String> files = ClientFiles.dumped(app.bean(ClientSource.class));
            assertThat(files)
                    .containsKeys("openapi.json", "schema.graphqls", "schema.back.graphqls")
                    .hasSize(8);
            assertThat(files.get("client.js")).contains("saveParrot", "Says $1", "/__nexus/client/manifest.json");
            assertThat(ManifestJson.pretty(ManifestJson.read(files.get("manifest.json"))))
                    .isEqualTo(files.get("manifest.json"));
        }
    }

    @Test
    void applicationThatIsNotPublicRevealsOnlyItsAuthFlows() {
        try (RunningApp app =
                RunningApp.start(APP, "nexus.client.enabled=true", "nexus.auth.extractors=cookie:sid,bearer")) {
            for (String file : FILES) {
                Http.Reply reply = app.http().get("/__nexus/client/" + file);
                assertThat(reply.status()).isEqualTo(200);
                assertThat(reply.text()).doesNotContainIgnoringCase("parrot", "payroll", "perch", "keeper");
                assertThat(app.http()
                                .get("/__nexus/client/" + file, "If-None-Match", reply.header("ETag"))
                                .status())
                        .isEqualTo(304);
            }
            JsonNode manifest = app.http().get("/__nexus/client/manifest.json").json();
            assertThat(manifest.path("refs").propertyNames()).containsExactly("Pass");
            assertThat(manifest.path("auth")).isEqualTo(json("""
                    {'strategy':'chain','chain':[{'strategy':'cookie','cookieName':'sid'},{'strategy':'bearer','headerName':'Authorization'}],
                     'loginPath':'/login','loginTransport':'rest'}"""));
        }
    }

    @Test
    void publicManifestHasWhatCustomizersLeaveAndFiltersGuardTheRoutes() {
        try (RunningApp app = RunningApp.start(
                List.of(Aviary.class, Back.class, Customised.class),
                "nexus.client.enabled=true",
                "nexus.client.public=true",
                "nexus.client.path=sdk/",
                "nexus.server.route-prefix=/api")) {
            JsonNode manifest = app.http().get("/sdk/manifest.json").json();
            assertThat(manifest.path("version").asString()).isEqualTo("client.v1");
            assertThat(manifest.path("basePath").asString()).isEqualTo("/api");
            assertThat(manifest.toString()).doesNotContainIgnoringCase("payroll");
            assertThat(manifest.path("refs").propertyNames())
                    .containsExactly("BoxOfParrot", "BoxOfParrotInput", "Parrot", "ParrotInput", "Pass");
            assertThat(manifest.at("/endpoints/2")).isEqualTo(json("""
                    {'service':'Aviary','module':'aviary','transport':'rest','method':'PUT','path':'/parrots/:id','name':'saveParrot','operation':'Aviary.saveParrot',
                     'args':{'kind':'object','object':{'fields':[{'name':'id','type':{'kind':'primitive','primitive':'integer','format':'int64'}},
                                                                 {'name':'parrot','type':{'kind':'ref','ref':'ParrotInput'}}]}},
                     'return':{'kind':'ref','ref':'Parrot'},'status':200,'authRequired':true,'requiresPerm':['keeper']}"""));
            assertThat(manifest.at("/refs/ParrotInput/fields").valueStream()).contains(json("""
                    {'name':'pet-name','graphqlName':'pet_name','type':{'kind':'primitive','primitive':'string'},'constraints':{'maxSize':9}}"""));
            assertThat(manifest.at("/ws/0/events"))
                    .isEqualTo(json("[{'type':'parrot.saved','payload':{'kind':'ref','ref':'Parrot'}}]"));
            assertThat(app.http().get("/sdk/client.js").header("Content-Type")).startsWith("text/javascript");
            assertThat(app.http().get("/sdk/client.d.ts").status()).isEqualTo(403);
        }
    }
}
