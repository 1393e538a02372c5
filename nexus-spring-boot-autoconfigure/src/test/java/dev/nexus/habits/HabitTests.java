package dev.nexus.habits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.client.internal.ClientFiles;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.support.GrpcClient;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import dev.nexus.support.WebFluxOnly;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.data.web.PageableHandlerMethodArgumentResolver;
import org.springframework.data.web.ReactivePageableHandlerMethodArgumentResolver;
import org.springframework.data.web.ReactiveSortHandlerMethodArgumentResolver;
import org.springframework.data.web.SortHandlerMethodArgumentResolver;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import reactor.core.publisher.Flux;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What is written as for a controller means the same on a handler. */
@OnBothHosts
class HabitTests {

    private static final JsonMapper JSON = JsonMapper.shared();
    private static final String[] ANN = {"X-User", "ann", "Cookie", "a=b; sid=1", "Accept-Language", "de-CH,en;q=0.5"};
    private static final String[] GERMAN = {"Accept-Language", "de"};

    private static RunningApp app;
    private static GrpcClient grpc;

    static class SpringDataOnServlet implements WebMvcConfigurer {

        @Override
        public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
            resolvers.add(new PageableHandlerMethodArgumentResolver());
            resolvers.add(new SortHandlerMethodArgumentResolver());
        }
    }

    static class SpringDataWeb implements WebFluxConfigurer {

        @Override
        public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
            resolvers.addCustomResolver(
                    new ReactivePageableHandlerMethodArgumentResolver(),
                    new ReactiveSortHandlerMethodArgumentResolver());
        }
    }

    /** The controller's multipart parser fails where a chunk happens to end inside a boundary's line break. */
    static class WholeUploads implements HttpHandlerDecoratorFactory {

        @Override
        public HttpHandler apply(HttpHandler next) {
            return (request, response) -> next.handle(
                    !request.getPath().value().equals("/c/upload")
                            ? request
                            : new ServerHttpRequestDecorator(request) {
                                @Override
                                public Flux<DataBuffer> getBody() {
                                    return DataBufferUtils.join(super.getBody()).flux();
                                }
                            },
                    response);
        }
    }

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(
                        Store.class,
                        Store.Settings.class,
                        SpringDataWeb.class,
                        SpringDataOnServlet.class,
                        WholeUploads.class),
                "store.size=25");
        grpc = new GrpcClient(app);
    }

    @AfterAll
    static void stop() {
        grpc.close();
        app.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 | /search?q=a                                              |
            200 | /search?q=a&size=3&order=age&year=1999&exact=true&shelf=x |
            200 | /search?q=&size=&order=&year=                            |
            400 | /search                                                  |
            400 | /search?text=a                                           |
            400 | /search?q=a&size=many                                    |
            200 | /lists                                                   |
            200 | /lists?ids=1,2&tags=x,y&colours=red,GREEN                |
            200 | /lists?ids=1&ids=2&tags=x,y&tags=z&colours=red           |
            400 | /lists?ids=1,x                                           |
            200 | /books/dune?book=other&id=other                          |
            200 | /books?book=other                                        |
            200 | /who?user=boss&session=2&X-User=boss&sid=2&locale=fr     | X-User: ann / Cookie: xsid=3; sid=1; theme=red / Accept-Language: de-CH
            200 | /who                                                     | X-User: ann / X-User: bob / X-Level: 3 / Cookie: sid=a%20b / Accept-Language: fr
            400 | /who?user=boss&X-User=boss                               | Cookie: sid=1
            400 | /who?session=2&sid=2                                     | X-User: ann
            400 | /who                                                     | X-User: ann / Cookie: sid=1 / X-Level: high
            200 | /headers                                                 | X-Tag: a / X-Tag: b
            200 | /skus/ab-12?isbns=3-16,0-19&colour=green                 |
            400 | /skus/ab                                                 |
            400 | /skus/ab-12?colour=blue                                  |
            200 | /formats?day=31.01.2026&iso=2026-01-31&price=1,234.50    | Accept-Language: en
            400 | /formats?day=31-01                                       |
            400 | /formats?price=lots                                      |
            200 | /filter?since=31.01.2026&colour=red&sizes=1,2            |
            400 | /filter?since=yesterday                                  |
            200 | /rows                                                    |
            200 | /rows?page=2&size=7&sort=age,name,desc&sort=id,asc,ignorecase |
            200 | /rows?page=-1&size=100000&sort=                          |
            200 | /rows?size=0&sort=age                                    |
            200 | /sorted                                                  |
            200 | /sorted?sort=owner.name,DESC&sort=age                    |
            """)
    void getIsAnsweredAsByTheController(int status, String uri, String headers) {
        String[] sent = headers == null ? new String[0] : headers.split(" / |: ", -1);

        assertSame(status, app.http().get("/c" + uri, sent), app.http().get("/h" + uri, sent));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            202 | /items?force=true&name=query&id=9 | {'name':'body'}
            400 | /items?name=query                 | {}
            400 | /items                            | {'name':' '}
            200 | /shelves/4/items                  | {'name':'lamp'}
            200 | /shelves/4/items                  | {'id':7,'name':'lamp'}
            400 | /shelves/4/items                  | ``
            200 | /batch?note=n&items=x             | [{'name':'a'},{'id':2,'name':'b'}]
            200 | /batch                            | []
            400 | /batch                            | [{'name':'a'},{'name':''}]
            400 | /batch                            | {'name':'a'}
            200 | /hook                             | { 'as':  'it was sent' }
            400 | /hook                             | ``
            200 | /blob                             | abc
            200 | /blob                             | ``
            201 | /created                          | ``
            200 | /logins                           | {'password':'p'}
            400 | /logins                           | {'id':1}
            400 | /logins                           | {'password':'p','address':{}}
            200 | /logins                           | {'password':'p','address':{'zip':'1'}}
            200 | /parcels                          | {'from':'ann','to':'a@b.example','copies':['c@d.example'],'grams':10}
            400 | /parcels                          | {'from':'ann','to':'nobody','grams':1}
            400 | /parcels                          | {'from':'ann','copies':['nobody'],'grams':1}
            400 | /parcels                          | {'from':'ann','grams':11}
            400 | /parcels                          | {'grams':1}
            200 | /accounts                         | {'name':'ann','salary':'1'}
            """)
    void postIsAnsweredAsByTheController(int status, String uri, String body) {
        String json = body.replace('\'', '"');

        assertSame(status, app.http().json("POST", "/c" + uri, json), app.http().json("POST", "/h" + uri, json));
    }

    /** An MVC controller takes no FilePart. */
    @WebFluxOnly
    @ParameterizedTest
    @CsvSource({"200, picture, lamp", "400, file, lamp", "400, picture, ''"})
    void partsAreAnsweredAsByTheController(int status, String part, String name) {
        byte[] body = """
                --b
                Content-Disposition: form-data; name="%s"; filename="a.png"

                png
                --b
                Content-Disposition: form-data; name="meta"; filename="blob"
                Content-Type: application/json

                {"name":"%s"}
                --b--
                """.formatted(part, name).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8);
        List<Http.Reply> replies = Stream.of("/c/upload", "/h/upload")
                .map(path -> app.http().send("POST", path, "multipart/form-data; boundary=b", body))
                .toList();

        assertSame(status, replies.get(0), replies.get(1));
    }

    private static void assertSame(int status, Http.Reply controller, Http.Reply handler) {
        assertThat(controller.status()).as("controller: %s", controller.text()).isEqualTo(status);
        assertThat(handler.status()).as("handler: %s", handler.text()).isEqualTo(status);
        if (status < 400) {
            assertThat(handler.json()).isEqualTo(controller.json());
        }
    }

    @Test
    void convertersAndCommasNeedNoAnnotation() {
        assertThat(seen(app.http().get("/c/plain-skus/ab-1?ids=1,2&tags=a,b").json()))
                .isEqualTo("[Sku[group=ab, number=1], [1, 2], [a,b]]");
        assertThat(app.http()
                        .get("/c/plain-skus/ab-x")
                        .json()
                        .at("/errors/sku/0")
                        .asString())
                .isEqualTo("is not valid");
    }

    @Test
    void convertedValueIsValidatedAndANumberIsReadInTheCallersLocale() {
        assertThat(app.http().get("/h/skus/abcd-1").json().path("errors").propertyNames())
                .containsExactly("sku");
        assertThat(seen(app.http().get("/h/formats?price=1.234,50", GERMAN).json()))
                .isEqualTo("[null, null, Optional[1234.50]]");
    }

    @Test
    void controllerMethodGainsGraphQlByOneAnnotation() {
        assertThat(graphQl("{ titles(q: \"dune\", size: 3) { content size } }", "X-Shop", "north")
                        .at("/data/titles"))
                .isEqualTo(json("{'content':['dune at north'],'size':3}"));
    }

    @Test
    void bracketsKeepTheCommaOfALoneItem() {
        assertThat(seen(app.http().get("/h/lists?tags%5B%5D=a,b").json())).isEqualTo("[null, [a,b], []]");
    }

    @Test
    void headersCookiesAndTheLocaleAreNoArgumentsOnAnyTransport() {
        String expected = "[ann, 1, 1, null, de_CH, n]";

        assertThat(seen(graphQl("{ who(note: \"n\") { seen } }", ANN).at("/data/who")))
                .isEqualTo(expected);
        assertThat(seen(socket("who", "{'note':'n','user':'boss','X-User':'boss','sid':'2'}", ANN)))
                .isEqualTo(expected);
        assertThat(seen(grpc.call("app.v1.Store/Who", "{\"note\":\"n\"}", ANN).json()))
                .isEqualTo(expected);
        assertThat(graphQl("{ who(user: \"boss\") { seen } }", ANN)
                        .at("/errors/0/extensions/code")
                        .asString())
                .isEqualTo("INVALID_INPUT");
    }

    @Test
    void argumentAfterAHeaderKeepsItsFieldNumber() {
        assertThat(grpc.request("app.v1.Store/Who", "{}").getDescriptorForType().getFields())
                .singleElement()
                .satisfies(note -> assertThat(note.getNumber()).isEqualTo(6));
    }

    @Test
    void convertedValuesAreTextOnEveryTransport() {
        String expected = "[Sku[group=ab, number=1], [Isbn[digits=316]], null]";
        String arguments = "{\"sku\":\"ab-1\",\"isbns\":[\"3-16\"]}";

        assertThat(seen(graphQl("{ sku(sku: \"ab-1\", isbns: [\"3-16\"]) { seen } }")
                        .at("/data/sku")))
                .isEqualTo(expected);
        assertThat(seen(socket("sku", arguments))).isEqualTo(expected);
        assertThat(seen(grpc.call("app.v1.Store/Sku", arguments).json())).isEqualTo(expected);
        assertThat(seen(graphQl("{ formats(day: \"31.01.2026\", iso: \"2026-02-01\") { seen } }")
                        .at("/data/formats")))
                .isEqualTo("[2026-01-31, 2026-02-01, Optional.empty]");
    }

    @Test
    void pageableHasItsArgumentsOnEveryTransport() {
        String expected = "[Page request [number: 1, size 5, sort: age: DESC]]";
        String arguments = "{\"page\":1,\"sort\":[\"age,desc\"]}";

        assertThat(seen(graphQl("{ rows(page: 1, sort: \"age,desc\") { seen } }")
                        .at("/data/rows")))
                .isEqualTo(expected);
        assertThat(seen(socket("rows", arguments))).isEqualTo(expected);
        assertThat(seen(grpc.call("app.v1.Store/Rows", arguments).json())).isEqualTo(expected);
    }

    @Test
    void bodyAndArgumentNestUnderTheirNamesOnGraphQl() {
        JsonNode data = graphQl("""
                mutation {
                  batch(items: [{name: "a"}]) { seen }
                  shelve(id: 4, item: {id: 7, name: "a"}) { seen }
                  rename(input: {name: "a"}) { seen }
                }""").path("data");

        assertThat(data.findValuesAsString("seen"))
                .containsExactly(
                        "[[Item[id=null, name=a]], null]", "[4, Item[id=7, name=a]]", "[Item[id=null, name=a]]");
    }

    @Test
    void listBodyMayStillBeAnObjectOfTheArguments() {
        assertThat(seen(app.http()
                        .json("POST", "/h/batch", "{\"items\":[{\"name\":\"a\"}],\"note\":\"n\"}")
                        .json()))
                .isEqualTo("[[Item[id=null, name=a]], n]");
    }

    @Test
    void faultsHaveTheirWirePathsAndNoOthers() {
        assertThat(errors("/h/items", "{'name':' '}").propertyNames()).containsExactly("name");
        assertThat(errors("/h/batch", "[{'name':'a'},{'name':' '}]").propertyNames())
                .containsExactly("items[1].name");
        assertThat(errors("/h/parcels", "{'from':'a','to':'x','copies':['y'],'grams':11}")
                        .propertyNames())
                .containsExactly("copies[0]", "to", "weight.grams");
    }

    @Test
    void messagesAreInTheCallersLanguageOnEveryTransport() {
        JsonNode expected = json("{'text':['ist zu kurz'],'title':['darf nicht leer sein']}");

        assertThat(errors("/h/notes", "{'text':'a'}", GERMAN)).isEqualTo(expected);
        assertThat(socket("note", "{'text':'a'}", GERMAN).path("errors")).isEqualTo(expected);
        assertThat(graphQl("mutation { note(title: \" \", text: \"a\") { seen } }", GERMAN)
                        .at("/errors/0/extensions/errors"))
                .isEqualTo(expected);
        assertThat(grpc.call("app.v1.Store/Note", "{\"text\":\"a\"}", GERMAN)
                        .status()
                        .getDescription())
                .contains("ist zu kurz", "darf nicht leer sein");
        assertThat(errors("/h/notes", "{'text':'a'}", "Accept-Language", "en"))
                .isEqualTo(json("{'text':['is too short'],'title':['must not be blank']}"));
    }

    @Test
    void ownMessagesAreTranslatedToo() {
        assertThat(graphQl("mutation { note(text: 5) { seen } }", GERMAN).at("/errors/0/extensions/errors"))
                .isEqualTo(json("{'text':['passt nicht'],'title':['darf nicht null sein']}"));
        assertThat(app.http().get("/h/search?size=x", GERMAN).json().path("errors"))
                .isEqualTo(json("{'q':['darf nicht null sein'],'size':['passt nicht']}"));
    }

    @Test
    void handlerSeesTheLocaleAndAMalformedOneIsTheDefault() {
        assertThat(seen(app.http()
                        .json("POST", "/h/notes", "{\"title\":\"t\"}", GERMAN)
                        .json()))
                .endsWith("de, de]");
        assertThat(app.http()
                        .json("POST", "/h/notes", "{\"title\":\"t\"}", "Accept-Language", "=;q=")
                        .status())
                .isEqualTo(200);
        assertThat(grpc.call("app.v1.Store/Note", "{\"title\":\"t\"}", "Accept-Language", "=;q=")
                        .status()
                        .isOk())
                .isTrue();
    }

    @Test
    void schemasSayWhatTheHabitsMean() {
        Map<String, String> files = ClientFiles.dumped(app.bean(ClientSource.class));
        String types = files.get("client.d.ts")
                .replaceAll("(?s)/\\*\\*.*?\\*/", "")
                .replace(" | undefined", "")
                .replaceAll("[\\s;]+", " ");
        JsonNode paths = JSON.readTree(files.get("openapi.json")).path("paths");

        assertThat(types)
                .contains("\"GET /h/books/:book\": { args: { book: string }")
                .contains("\"GET /h/who\": { args: { note?: string | null }")
                .contains("\"GET /h/skus/:sku\": { args: { sku: string isbns?: string[] | null")
                .contains(
                        "\"GET /h/rows\": { args: { page?: number | null size?: number | null sort?: string[] | null }")
                .contains("\"POST /h/logins\": { args: { password: string id?: number | null");
        assertThat(paths.at("/~1h~1who/get/parameters")
                        .valueStream()
                        .map(one -> one.path("in").asString() + " "
                                + one.path("name").asString()))
                .containsExactly("query note", "header X-User", "header X-Level", "cookie sid", "cookie theme");
        assertThat(paths.at("/~1h~1batch/post/requestBody/content/application~1json/schema/type")
                        .asString())
                .isEqualTo("array");
        assertThat(paths.at("/~1h~1batch/post/parameters/0/in").asString()).isEqualTo("query");
        assertThat(paths.at("/~1h~1hook/post/requestBody/content").propertyNames())
                .containsExactly("text/plain");
        assertThat(paths.at("/~1h~1items/post/responses").has("202")).isTrue();
        assertThat(paths.at("/~1h~1books/get").has("parameters")).isFalse();
    }

    private static String seen(JsonNode result) {
        assertThat(result.has("seen")).as("%s", result).isTrue();
        return result.path("seen").asString();
    }

    private static JsonNode json(String text) {
        return JSON.readTree(text.replace('\'', '"'));
    }

    private static JsonNode errors(String path, String body, String... headers) {
        return app.http()
                .json("POST", path, body.replace('\'', '"'), headers)
                .json()
                .path("errors");
    }

    private static JsonNode graphQl(String document, String... headers) {
        return app.http()
                .json("POST", "/graphql", JSON.writeValueAsString(Map.of("query", document)), headers)
                .json();
    }

    private static JsonNode socket(String type, String data, String... headers) {
        try (SocketClient client = SocketClient.connect(app.port(), "/ws", headers)) {
            return client.call(type, data.replace('\'', '"')).path("data");
        }
    }
}
