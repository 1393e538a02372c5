package dev.nexus.sdk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.sdk.internal.scaffold.AppOptions;
import dev.nexus.sdk.internal.scaffold.AppScaffold;
import dev.nexus.sdk.internal.scaffold.EntityRequest;
import dev.nexus.sdk.internal.scaffold.EntityScaffold;
import dev.nexus.support.servers.ScratchDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.opentest4j.TestAbortedException;
import tools.jackson.databind.JsonNode;

/**
 * Four applications that between them make every choice. The two with a database run once with one entity, get a row
 * and further entities, and are built and started again. One Maven builds them all, to save its start-up.
 */
final class GeneratedApps implements AutoCloseable {

    static final String FIELDS =
            "title:string:required slug:string:unique:required body:text:unique order:int limit:float"
                    + " is_live:bool:required due:time token:uuid:unique status:enum(draft|in-review|null) extra:json tags:[]string line_2:string";

    /** A value for each field. */
    static final String VALUES =
            "'title':'Caf\u00E9 \uD83D\uDE00','body':'" + longText() + "','order':9007199254740993,'limit':0.1,"
                    + "'isLive':true,'due':'2030-01-02T03:04:05.123456Z','token':'123e4567-e89b-12d3-a456-426614174000',"
                    + "'status':'in-review','extra':{'a':[1,null,'b'],'c':{}},'tags':['x,y','','{z}'],'line2':'Two'";

    private final Path scratch;
    private final Map<String, GeneratedApp> running = new LinkedHashMap<>();
    private final Map<String, List<String>> settings = new LinkedHashMap<>();
    private final Map<String, JsonNode> firstRows = new HashMap<>();
    private final List<String> logs = new ArrayList<>();
    private ScratchDatabase postgres;

    GeneratedApps(Path scratch) {
        this.scratch = scratch;
    }

    void start() throws Exception {
        String plugin = "dev.nexus:nexus-sdk-maven-plugin:" + System.getProperty("nexus.version");
        logs.add(new TestProject(scratch)
                .mvn(
                        plugin + ":new",
                        "-Ddir=sqlite",
                        "-Dprotocols=rest,graphql,websocket,sse,grpc",
                        "-Dauth=jwt",
                        "-Dmiddleware=ratelimit,cors",
                        plugin + ":docs",
                        "-Dtopic=Project-File",
                        plugin + ":help")
                .succeeded());
        logs.add(project("sqlite")
                .mvn("sdk:add-entity", "-Dentity=BlogPost", "-Dfields=" + FIELDS, "-Dtimestamps", "-DsoftDelete")
                .succeeded());
        settings.put("sqlite", List.of("--nexus.server.trusted-proxies=127.0.0.1"));
        try {
            postgres = ScratchDatabase.postgres();
            generate(Map.of("dir", "postgres", "database", "postgres", "protocols", "sse", "auth", "apikey"));
            settings.put("postgres", List.of("--spring.datasource.url=" + postgres.url()));
        } catch (TestAbortedException missing) {
            logs.add(missing.getMessage());
        }
        buildAndStart("-Dmaven.test.skip");
        for (String name : running.keySet()) {
            GeneratedApp.Reply created =
                    running.get(name).write("POST", "/blog-posts", "{'slug':'first'," + VALUES + "}");
            assertThat(created.status()).as("%s: %s", name, created.json()).isEqualTo(201);
            firstRows.put(name, created.json());
            running.get(name).close();
            add(name, "Order", "group:string:required:unique select:int:required", null);
            add(name, "String", "tags:[]string:required extra:json:required", null);
        }
        generate(Map.of(
                "dir", "none", "database", "none", "protocols", "websocket", "package", "github.com/ann/my-memos"));
        settings.put("none", List.of());
        generate(Map.of("dir", "mvc", "stack", "mvc", "database", "none", "protocols", "rest,graphql", "auth", "jwt"));
        settings.put("mvc", List.of());
        buildAndStart("-DargLine=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:MetaspaceSize=256m");
    }

    /** Returns the application on this database, or skips the test if there is no such server. */
    GeneratedApp on(String database) {
        Assumptions.assumeTrue(running.containsKey(database), () -> logs.get(2));
        return running.get(database);
    }

    JsonNode firstRow(String database) {
        return firstRows.get(database);
    }

    String mavenLogs() {
        return String.join("", logs);
    }

    TestProject project(String name) {
        return new TestProject(scratch.resolve(name));
    }

    private void generate(Map<String, String> options) throws IOException {
        AppOptions.Chosen chosen = new AppOptions(options::get, null).choose(scratch);
        AppScaffold.plan(chosen.folder(), chosen.project(), "").write();
        add(options.get("dir"), "BlogPost", FIELDS, "true");
    }

    private void add(String name, String entity, String fields, String options) throws IOException {
        EntityScaffold.plan(scratch.resolve(name), new EntityRequest(entity, fields, options, options, null))
                .write();
    }

    private void buildAndStart(String option) throws Exception {
        TestProject all = new TestProject(scratch);
        all.write("pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
                  <modules><module>%s</module></modules>
                </project>
                """.formatted(String.join("</module><module>", settings.keySet())));
        logs.add(all.mvn("package", option, "-Dspring.datasource.url=" + (postgres == null ? "unused" : postgres.url()))
                .succeeded());
        for (Map.Entry<String, List<String>> app : settings.entrySet()) {
            running.put(
                    app.getKey(),
                    new GeneratedApp(project(app.getKey()), app.getValue().toArray(String[]::new)));
        }
    }

    /** Too long for an ordinary index of PostgreSQL, even when compressed. */
    private static String longText() {
        return new Random(1).longs(400).mapToObj(Long::toHexString).collect(Collectors.joining(" "));
    }

    @Override
    public void close() {
        running.values().forEach(GeneratedApp::close);
        if (postgres != null) {
            postgres.execute("drop schema if exists app_tests cascade");
            postgres.close();
        }
    }
}
