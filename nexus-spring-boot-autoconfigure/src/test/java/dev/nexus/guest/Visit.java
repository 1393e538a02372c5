package dev.nexus.guest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.Http;
import dev.nexus.support.TestHost;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sends a bookshop one fixed series of requests, and keeps the answers by name. A name starts with the status without
 * Nexus.
 */
final class Visit {

    /** A response, without what changes from run to run. */
    record Answer(int status, Map<String, List<String>> headers, String body) {}

    private static final String JSON = "application/json";
    private static final String[] READER = login("reader:secret");
    private static final String[] STAFF = login("staff:secret");

    private final Map<String, Answer> answers = new LinkedHashMap<>();
    private final Http http;

    private Visit(Http http) {
        this.http = http;
    }

    static Map<String, Answer> to(Http http) {
        Visit visit = new Visit(http);
        visit.controllers();
        visit.security();
        visit.otherRoutes();
        visit.graphQl();
        visit.graphQlOverHttp();
        visit.actuator();
        if (TestHost.isServlet()) {
            visit.servletPages();
        }
        return visit.answers;
    }

    static String[] login(String credentials) {
        return new String[] {
            "Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(StandardCharsets.UTF_8))
        };
    }

    private void controllers() {
        post("201 create", "/api/books", JSON, "{'title':'Emma','author_name':'Austen'}", READER);
        post("201 create another", "/api/books", JSON, "{'title':'Kim','author_name':'Kipling'}", READER);
        post("500 rolled back", "/api/books", JSON, "{'title':'Banned','author_name':'Anon'}", READER);
        post("400 invalid body", "/api/books", JSON, "{'title':' ','author_name':'Anon'}", READER);
        post("400 unknown property", "/api/books", JSON, "{'title':'A','author_name':'B','pages':1}", READER);
        post("400 malformed body", "/api/books", JSON, "{", READER);
        post("413 large body", "/api/books", JSON, "{'title':'" + "a".repeat(270_000) + "'}", READER);
        post("415 text body", "/api/books", "text/plain", "Emma", READER);
        send("200 list", "GET", "/api/books", READER);
        send("200 one", "GET", "/api/books/1", READER);
        send("200 head", "HEAD", "/api/books/1", READER);
        send("200 options", "OPTIONS", "/api/books");
        send("200 events", "GET", "/api/titles", READER);
        send("200 thread", "GET", "/api/thread", READER);
        send("400 invalid parameter", "GET", "/api/books?limit=0", READER);
        send("400 path variable", "GET", "/api/books/first", READER);
        send("404 from advice", "GET", "/api/books/99", READER);
        send("404 trailing slash", "GET", "/api/books/", READER);
        send("405 delete", "DELETE", "/api/books/1", READER);
        send("406 xml", "GET", "/api/books", READER[0], READER[1], "Accept", "application/xml");
    }

    private void security() {
        send("401 anonymous", "GET", "/api/books");
        send("401 wrong password", "GET", "/api/books", login("reader:wrong"));
        send("401 bearer token", "GET", "/api/books", "Authorization", "Bearer unknown");
        send("403 path rule", "GET", "/api/staff/name", READER);
        send("200 path rule", "GET", "/api/staff/name", STAFF);
        send("403 method rule", "GET", "/api/takings", READER);
        send("200 method rule", "GET", "/api/takings", STAFF);
        preflight("200 preflight", "/api/books", "https://shop.example");
        preflight("403 preflight", "/api/books", "https://other.example");
        send("200 cross-origin", "GET", "/api/books", READER[0], READER[1], "Origin", "https://shop.example");
    }

    private void otherRoutes() {
        send("200 router function", "GET", "/echo/hello");
        send("404 router function", "POST", "/echo/hello");
        send("200 static file", "GET", "/hours.txt");
        send("206 static file", "GET", "/hours.txt", "Range", "bytes=0-3");
        send("404 nowhere", "GET", "/nowhere");
        send("404 as a page", "GET", "/nowhere", "Accept", "text/html");
        send("404 dashboard", "GET", "/__nexus/");
        send("404 client", "GET", "/__nexus/client/manifest.json");
        send("404 liveness probe", "GET", "/__nexus/health");
        send("404 readiness probe", "GET", "/__nexus/ready");
    }

    private void servletPages() {
        send("200 view", "GET", "/window");
        send("200 open in view", "GET", "/managed");
        send("410 error page", "GET", "/sold-out");
    }

    private void graphQl() {
        query("200 query", "{ books { id title subtitle shout price author { name } } }");
        query("200 mutation", "mutation { rename(id: 2, title: \\\"Kim II\\\") { title } }");
        query("200 field denied", "{ takings }", READER);
        query("200 field for anonymous", "{ takings }");
        query("200 field allowed", "{ takings }", STAFF);
        query("200 handled exception", "{ book(id: 99) { id } }");
        query("200 unhandled exception", "{ broken }");
        query("200 constraint", "{ books(first: 0) { id } }");
        query("200 null for non-null", "{ missing }");
        query(
                "200 many fields",
                IntStream.range(0, 2100)
                        .mapToObj(n -> "f" + n + ": __typename")
                        .collect(Collectors.joining(" ", "{", "}")));
        query("200 syntax error", "{ books");
        query("200 unknown field", "{ magazines }");
        query("200 wrong argument", "{ books(first: true) { id } }");
        query(
                "200 introspection",
                "{ __schema { directives { name } types { name kind fields { name args { name } } } } }");
        post(
                "200 variables",
                "/graphql",
                JSON,
                "{'query':'query B($id: ID!) { book(id: $id) { title } }','variables':{'id':1}}");
    }

    private void graphQlOverHttp() {
        query("200 graphql-response", "{ __typename }", "Accept", "application/graphql-response+json");
        query("400 graphql-response", "{ magazines }", "Accept", "application/graphql-response+json");
        query("200 subscription", "subscription { titles }", "Accept", "text/event-stream");
        query("200 graphql cross-origin", "{ __typename }", "Origin", "https://shop.example");
        query("403 graphql cross-origin", "{ __typename }", "Origin", "https://other.example");
        query("415 graphql as xml", "{ __typename }", "Accept", "application/xml");
        query("500 graphql large body", "{ __typename }" + " ".repeat(270_000));
        post("400 graphql malformed body", "/graphql", JSON, "{");
        post("400 graphql without a query", "/graphql", JSON, "{}");
        post("415 graphql text body", "/graphql", "text/plain", "{ __typename }");
        preflight("200 graphql preflight", "/graphql", "https://shop.example");
        preflight("403 graphql preflight", "/graphql", "https://other.example");
        send("405 graphql get", "GET", "/graphql");
        send("404 graphql put", "PUT", "/graphql");
        send("404 graphql head", "HEAD", "/graphql");
        send("204 graphql options", "OPTIONS", "/graphql");
        send("200 printed schema", "GET", "/graphql/schema");
        send("307 graphiql", "GET", "/graphiql");
        send("200 graphiql", "GET", "/graphiql?path=/graphql");
    }

    private void actuator() {
        send("200 links", "GET", "/actuator");
        send("200 health", "GET", "/actuator/health");
        send("200 info", "GET", "/actuator/info");
        send("200 scheduled tasks", "GET", "/actuator/scheduledtasks");
        send("401 meter names", "GET", "/actuator/metrics");
    }

    private void query(String name, String document, String... headers) {
        post(name, "/graphql", JSON, "{'query':'" + document + "'}", headers);
    }

    private void preflight(String name, String path, String origin) {
        send(name, "OPTIONS", path, "Origin", origin, "Access-Control-Request-Method", "POST");
    }

    private void post(String name, String path, String type, String body, String... headers) {
        keep(name, http.send("POST", path, type, body.replace('\'', '"').getBytes(StandardCharsets.UTF_8), headers));
    }

    private void send(String name, String method, String path, String... headers) {
        keep(name, http.send(method, path, HttpRequest.BodyPublishers.noBody(), headers));
    }

    private void keep(String name, Http.Reply reply) {
        Map<String, List<String>> headers = new TreeMap<>();
        reply.response()
                .headers()
                .map()
                .forEach((header, values) ->
                        headers.put(header, values.stream().map(this::steady).toList()));
        headers.remove("date");
        String body = steady(reply.text());
        // The error body that a HEAD leaves out has an id of varying length.
        if (!body.equals(reply.text()) || (body.isEmpty() && reply.status() == 404)) {
            headers.replace("content-length", List.of("*"));
        }
        assertThat(answers.put(name, new Answer(reply.status(), headers, body))).isNull();
    }

    private String steady(String text) {
        return text.replace("127.0.0.1:" + http.port(), "host")
                .replaceAll("(JSESSIONID=)\\w+", "$1*")
                .replaceAll("(http-nio-)[\\w.-]+", "$1*")
                .replaceAll("(\"(?:timestamp|requestId|traceId)\":\")[^\"]*", "$1*")
                .replaceAll("(INTERNAL_ERROR for )[\\w-]+", "$1*")
                .replaceAll("(<div id='created'>|\\[)[\\w :-]+(</div>|])(?=.*unexpected error| There)", "$1*$2");
    }
}
