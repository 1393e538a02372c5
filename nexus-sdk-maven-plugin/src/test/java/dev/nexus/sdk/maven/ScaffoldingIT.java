package dev.nexus.sdk.maven;

import static dev.nexus.sdk.maven.GeneratedApp.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import com.google.protobuf.Empty;
import com.google.protobuf.StringValue;
import com.google.protobuf.UnknownFieldSet;
import io.grpc.CallOptions;
import io.grpc.ClientInterceptors;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.MetadataUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Generated applications, built by Maven and called over their ports. */
class ScaffoldingIT {

    private static GeneratedApps apps;

    @BeforeAll
    static void generate(@TempDir Path scratch) throws Exception {
        apps = new GeneratedApps(Files.createDirectory(scratch.resolve("my apps")));
        apps.start();
    }

    @AfterAll
    static void stop() {
        apps.close();
    }

    @Test
    void goalsSayWhatTheyWroteAndTheGeneratedTestsRun() {
        assertThat(apps.mavenLogs())
                .contains(
                        "wrote src/main/resources/nexus.deploy.yaml",
                        "wrote src/main/resources/db/migration/V1__create_blog_posts.sql")
                .containsPattern("Tests run: 2, Failures: 0.* com.example.sqlite.strings.StringServiceTests")
                .containsPattern("Tests run: 1, Failures: 0.* com.github.ann.mymemos.blogposts.BlogPostServiceTests");
        assertThat(apps.project("sqlite").file("src/main/resources/nexus.deploy.yaml"))
                .content()
                .contains("#   owns: [hello]");
    }

    @Test
    void mvcApplicationIsOnTomcatBehindItsTokens() throws IOException {
        GeneratedApp app = apps.on("mvc");
        String draft = "{'title':'First','slug':'first','isLive':false}";

        assertThat(app.port("Tomcat started")).isPositive();
        assertThat(app.send("POST", "/blog-posts", draft).status()).isEqualTo(401);
        assertThat(app.write("POST", "/blog-posts", draft).status()).isEqualTo(201);
        assertThat(apps.project("mvc").file("nexus.yml")).content().contains("stack: mvc", "BlogPost");
        assertThat(apps.mavenLogs())
                .containsPattern("Tests run: [1-9], Failures: 0.* com.example.mvc.blogposts.BlogPostServiceTests");
    }

    @Test
    void helpAndDocsNeedNoProject() throws IOException {
        assertThat(apps.mavenLogs()).contains("# The project file", "-DsoftDelete", "-Dsdk.timeout (120)");
        assertThat("new add-entity dev init build manifest dump check docs help".split(" "))
                .allSatisfy(goal -> assertThat(apps.mavenLogs()).containsPattern("sdk:" + goal + "\\R  [A-Z]"));
        assertThat(new Manual().show("")).containsPattern("crud +CRUD resources");
        assertThatThrownBy(() -> new Manual().show("../curd")).hasMessageContaining("Did you mean 'crud'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void everyTypeComesBackAfterMoreEntitiesWereAdded(String database) throws IOException {
        GeneratedApp app = apps.on(database);
        JsonNode row = app.get("/blog-posts/1");

        assertThat(row).isEqualTo(apps.firstRow(database));
        assertHasValues(row);
        assertThat(row.has("deletedAt")).isFalse();
        assertThat(List.of("slug/first", "token/" + row.get("token").asString()))
                .allSatisfy(key -> assertThat(app.get("/blog-posts/by-" + key)).isEqualTo(row));
        assertThat(app.write("POST", "/orders", "{'group':'a','select':1}").json())
                .isEqualTo(json("{'id':1,'group':'a','select':1}"));
        assertThat(app.write("POST", "/strings", "{'tags':[],'extra':'text'}").json())
                .isEqualTo(json("{'id':1,'tags':[],'extra':'text'}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void listIsFilteredSearchedSortedAndPaged(String database) throws IOException {
        GeneratedApp app = apps.on(database);
        for (int number = 1; number <= 4; number++) {
            app.write(
                    "POST",
                    "/blog-posts",
                    "{'title':'50%% Off','slug':'sale-%d','isLive':%b,'status':'draft'}".formatted(number, number < 4));
        }

        JsonNode page = app.get("/blog-posts?search=0%25+off&status=draft&isLive=true&sort=-slug&limit=2&offset=1");

        assertThat(page.findValuesAsString("slug")).containsExactly("sale-2", "sale-1");
        assertThat(page.get("total").asInt()).isEqualTo(3);
        assertThat(page.at("/items/0").properties())
                .filteredOn(entry -> entry.getValue().isNull())
                .extracting(Map.Entry::getKey)
                .containsExactly("body", "order", "limit", "due", "token", "extra", "tags", "line2");
        assertThat(app.get("/blog-posts?order=9007199254740993&limitIs=0.1&due=2030-01-02T03:04:05.123456Z&line2=Two")
                        .get("items"))
                .containsExactly(apps.firstRow(database));
        assertThat(app.send("GET", "/blog-posts?sort=deletedAt", "").status()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void rowIsGuardedStampedUniqueAndSoftlyDeleted(String database) throws Exception {
        GeneratedApp app = apps.on(database);
        String draft = "{'title':'Short-lived','slug':'brief','isLive':false}";
        GeneratedApp.Messages changes = app.events("/blog-posts/changes");

        assertThat(app.send("POST", "/blog-posts", draft).status()).isEqualTo(401);
        assertThat(app.send("POST", "/blog-posts", draft, app.credential()[0], app.credential()[1] + "x")
                        .status())
                .isEqualTo(401);
        JsonNode created = app.write("POST", "/blog-posts", draft).json();
        String path = "/blog-posts/" + created.get("id");
        assertThat(app.write("POST", "/blog-posts", draft).json().get("code").asString())
                .isEqualTo("CONFLICT");
        assertThat(app.write("PATCH", path, "{'body':" + apps.firstRow(database).get("body") + "}")
                        .status())
                .isEqualTo(409);
        assertThat(app.write("PATCH", path, "{'title':' '}").status()).isEqualTo(400);
        JsonNode updated = app.write("PATCH", path, "{'order':0}").json();
        assertThat(updated.get("createdAt")).isEqualTo(created.get("createdAt"));
        assertThat(Instant.parse(updated.get("updatedAt").asString()))
                .isAfter(created.get("updatedAt").asString());

        assertThat(app.write("DELETE", path, "").status()).isEqualTo(204);
        assertThat(List.of(
                        app.send("GET", path, ""),
                        app.send("GET", "/blog-posts/by-slug/brief", ""),
                        app.write("PATCH", path, "{}"),
                        app.write("DELETE", path, "")))
                .extracting(GeneratedApp.Reply::status)
                .containsOnly(404);
        assertThat(app.get("/blog-posts?search=short-lived").get("total").asInt())
                .isZero();
        assertThat(app.write("POST", "/blog-posts", draft).status()).isEqualTo(201);
        assertThat(changes.next().get("entity")).isEqualTo(created);
        assertThat(changes.next().get("entity")).isEqualTo(updated);
        assertThat(changes.next()).isEqualTo(json("{'type':'DELETED','id':" + created.get("id") + ",'entity':null}"));
    }

    @Test
    void graphQlWriteReachesASocket() throws Exception {
        GeneratedApp app = apps.on("sqlite");
        GeneratedApp.Messages socket = app.socket("/blog-posts", "{'type':'blog-posts.delete','id':1,'data':{'id':1}}");
        assertThat(socket.next().at("/data/code").asString()).isEqualTo("UNAUTHENTICATED");

        JsonNode created = app.write(
                        "POST",
                        "/graphql",
                        "{'query':'mutation { createBlogPost(title: \\'G\\', slug: \\'g\\', isLive: false, status: null_) { slug } }'}")
                .json();

        assertThat(created).isEqualTo(json("{'data':{'createBlogPost':{'slug':'g'}}}"));
        assertThat(socket.next().at("/data/status").asString()).isEqualTo("null");
        assertThat(app.send(
                                "POST",
                                "/graphql",
                                "{'query':'{ listBlogPosts(status: in_review) { total } getBlogPostBySlug(slug: \\'first\\') { tags } }'}")
                        .json())
                .isEqualTo(
                        json("{'data':{'listBlogPosts':{'total':1},'getBlogPostBySlug':{'tags':['x,y','','{z}']}}}"));
    }

    @Test
    void grpcReadsAndItsWritesAreGuarded() throws Exception {
        GeneratedApp app = apps.on("sqlite");
        ManagedChannel channel = ManagedChannelBuilder.forAddress("127.0.0.1", app.port("gRPC Server started"))
                .usePlaintext()
                .build();
        Metadata token = new Metadata();
        token.put(Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), app.credential()[1]);
        try {
            UnknownFieldSet post = call(channel, "blog_posts.v1.BlogPostService/GetBlogPostBySlug", new Metadata());

            assertThat(post.getField(3).getLengthDelimitedList()).containsExactly(ByteString.copyFromUtf8("first"));
            assertThat(post.getField(5).getVarintList()).containsExactly(9007199254740993L);
            assertThatThrownBy(() -> call(channel, "blog_posts.v1.BlogPostStore/DeleteBlogPost", new Metadata()))
                    .hasMessageStartingWith("UNAUTHENTICATED");
            assertThatThrownBy(() -> call(channel, "blog_posts.v1.BlogPostStore/DeleteBlogPost", token))
                    .hasMessageStartingWith("NOT_FOUND");
        } finally {
            channel.shutdownNow();
        }
    }

    @Test
    void socketAloneServesEntitiesInMemory() throws Exception {
        String create = "{'type':'blog-posts.create','id':1,'data':{'slug':'first'," + GeneratedApps.VALUES + "}}";
        GeneratedApp.Messages socket = apps.on("none")
                .socket(
                        "/blog-posts",
                        create,
                        create,
                        "{'type':'blog-posts.list','id':2,'data':{'search':'CAF\u00C9'}}",
                        "{'type':'blog-posts.delete','data':{'id':1}}",
                        "{'type':'blog-posts.get-by-slug','id':3,'data':{'slug':'first'}}");

        assertThat(socket.next().get("type").asString()).isEqualTo("blog-posts.created");
        assertHasValues(socket.next().get("data"));
        assertThat(socket.next().at("/data/code").asString()).isEqualTo("CONFLICT");
        assertHasValues(socket.next().at("/data/items/0"));
        assertThat(socket.next().get("type").asString()).isEqualTo("blog-posts.deleted");
        assertThat(socket.next().at("/data/code").asString()).isEqualTo("NOT_FOUND");
    }

    @Test
    void middlewareIsOn() throws IOException {
        GeneratedApp app = apps.on("sqlite");
        String manyCalls = IntStream.range(0, 900)
                .mapToObj(number -> "a" + number + ": hello { message }")
                .collect(Collectors.joining(" "));

        assertThat(app.send(
                                "OPTIONS",
                                "/blog-posts",
                                "",
                                "Origin",
                                "http://localhost:5173",
                                "Access-Control-Request-Method",
                                "POST")
                        .headers()
                        .firstValue("Access-Control-Allow-Origin"))
                .contains("http://localhost:5173");
        // A caller of its own, so that the other tests keep their allowance.
        assertThat(app.send("POST", "/graphql", "{'query':'{" + manyCalls + "}'}", "X-Forwarded-For", "192.0.2.1")
                        .json()
                        .findValuesAsString("code"))
                .contains("TOO_MANY_REQUESTS");
    }

    private static void assertHasValues(JsonNode row) {
        json("{" + GeneratedApps.VALUES + "}")
                .forEachEntry(
                        (name, value) -> assertThat(row.get(name)).as(name).isEqualTo(value));
    }

    /**
     * Sends the slug "first" to a look-up and an empty request to anything else, and returns the answer's fields by
     * number.
     */
    private static UnknownFieldSet call(ManagedChannel channel, String method, Metadata headers) {
        MethodDescriptor<StringValue, Empty> descriptor = MethodDescriptor.newBuilder(
                        ProtoUtils.marshaller(StringValue.getDefaultInstance()),
                        ProtoUtils.marshaller(Empty.getDefaultInstance()))
                .setType(MethodDescriptor.MethodType.UNARY)
                .setFullMethodName(method)
                .build();
        return ClientCalls.blockingUnaryCall(
                        ClientInterceptors.intercept(channel, MetadataUtils.newAttachHeadersInterceptor(headers)),
                        descriptor,
                        CallOptions.DEFAULT.withDeadlineAfter(30, TimeUnit.SECONDS),
                        StringValue.of(method.endsWith("BySlug") ? "first" : ""))
                .getUnknownFields();
    }
}
