package dev.nexus.libraries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import dev.nexus.Emits;
import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.Topic;
import dev.nexus.support.GrpcClient;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import dev.nexus.ws.WsHub;
import io.grpc.Status;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@ExtendWith(OutputCaptureExtension.class)
class JpaResultIT {

    private static final String LION = "{'kind':'lion','id':1,'mane':'red'}";
    private static final String CAGE = "{'id':4,'star':" + LION + ",'others':[{'kind':'owl','id':2}]}";
    private static final String ADVICE = "Load it in the handler, with a fetch join";

    private static RunningApp app;
    private static GrpcClient grpc;

    static class Database {

        @Bean
        LocalContainerEntityManagerFactoryBean entityManagerFactory() {
            LocalContainerEntityManagerFactoryBean factory = new LocalContainerEntityManagerFactoryBean();
            factory.setDataSource(new DriverManagerDataSource("jdbc:h2:mem:zoo;DB_CLOSE_DELAY=-1"));
            factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
            factory.setManagedTypes(PersistenceManagedTypes.of(Zoo.ENTITIES, List.of()));
            factory.setJpaPropertyMap(Map.of("hibernate.hbm2ddl.auto", "create-drop"));
            return factory;
        }
    }

    @AsTopic("animal.fed")
    record Fed(Zoo.Animal animal) {}

    /** Another module, which reaches the zoo through a stand-in. */
    @NexusModule("school")
    @Emits(path = "/ws", type = "sighting", payload = Zoo.Animal.class)
    static class School {

        final BlockingQueue<Fed> heard = new LinkedBlockingQueue<>();
        final Zoo zoo;
        final Topic<Fed> feedings;

        School(Zoo zoo, Topic<Fed> feedings) {
            this.zoo = zoo;
            this.feedings = feedings;
        }

        @AsSubscriber
        public void hear(Fed event) {
            heard.add(event);
        }
    }

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(Database.class, Zoo.class, School.class), "nexus.deploy.file=classpath:deploy/zoo.yaml");
        grpc = new GrpcClient(app);
    }

    @AfterAll
    static void stop() {
        grpc.close();
        app.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            animal  | {'kind':'lion','id':1,'mane':'red'}
            animals | [{'kind':'lion','id':1,'mane':'red'},{'kind':'owl','id':2}]
            person  | {'id':3,'name':'Ada','degree':'DVM'}
            people  | [{'id':3,'name':'Ada','degree':'DVM'}]
            staff   | {'content':[{'id':3,'name':'Ada','degree':'DVM'}],'page':{'size':1,'number':0,'totalElements':1,'totalPages':1}}
            visit   | {'guest':{'name':'Ada','degree':'DVM'},'host_id':3,'host_name':'Ada','host_degree':'DVM','seen':{'first':{'kind':'lion','id':1,'mane':'red'}}}
            """)
    void proxyIsItsEntityInJson(String operation, String expected) {
        assertThat(app.http().get("/" + operation).json()).isEqualTo(json(expected));
        try (SocketClient socket = SocketClient.connect(app.port(), "/ws")) {
            assertThat(socket.call(operation, "{}").path("data")).isEqualTo(json(expected));
        }
    }

    /** A plain selection takes the projection's shortcut, and one with a directive goes through the engine. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            animal { __typename ... on Lion { id mane } }      | {'animal':{'__typename':'Lion','id':1,'mane':'red'}}
            animals { __typename }                             | {'animals':[{'__typename':'Lion'},{'__typename':'Owl'}]}
            person { id name }                                 | {'person':{'id':3,'name':'Ada'}}
            people { id name }                                 | {'people':[{'id':3,'name':'Ada'}]}
            people { name @include(if: true) }                 | {'people':[{'name':'Ada'}]}
            people { patient { ... on Lion { mane } } }        | {'people':[{'patient':{'mane':'red'}}]}
            staff { content { name } }                         | {'staff':{'content':[{'name':'Ada'}]}}
            visit { guest { name } host_name }                 | {'visit':{'guest':{'name':'Ada'},'host_name':'Ada'}}
            cage(loaded: ALL) { star { __typename } }          | {'cage':{'star':{'__typename':'Lion'}}}
            cage(loaded: NOT_THE_OTHERS) { id }                | {'cage':{'id':4}}
            """)
    void proxyIsItsEntityOnGraphQl(String selection, String expected) {
        assertThat(graphQl("{" + selection + "}", "application/json").json())
                .isEqualTo(json("{'data':" + expected + "}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            animal | {}                      | {'lion':{'id':1,'mane':'red'}}
            person | {}                      | {'id':3,'name':'Ada'}
            people | {}                      | {'items':[{'id':3,'name':'Ada'}]}
            cages  | {'loaded':'LOADED_ALL'} | {'id':4,'star':{'lion':{'id':1,'mane':'red'}},'others':[{'owl':{'id':2}}]}
            """)
    void proxyIsItsEntityOnGrpc(String operation, String request, String expected) {
        assertThat(grpc.call("zoo.v1.Zoo/" + StringUtils.capitalize(operation), request)
                        .json())
                .isEqualTo(json(expected));
    }

    @Test
    void proxyIsItsEntityInStreams() {
        assertThat(firstEvent(app.http().get("/cages?loaded=ALL", "Accept", "text/event-stream")))
                .isEqualTo(json(CAGE));
        assertThat(firstEvent(
                        graphQl("subscription { cages(loaded: ALL) { id star { __typename } } }", "text/event-stream")))
                .isEqualTo(json("{'data':{'cages':{'id':4,'star':{'__typename':'Lion'}}}}"));
    }

    @Test
    void proxyIsItsEntityForAnotherModule() {
        Zoo.Cage cage = app.bean(School.class).zoo.cage(Zoo.Loaded.ALL);

        assertThat(cage.star).isExactlyInstanceOf(Zoo.Lion.class).hasFieldOrPropertyWithValue("mane", "red");
    }

    @Test
    void proxyIsItsEntityInAnEvent() throws InterruptedException {
        Zoo.Animal proxy = app.bean(Zoo.class).animal();
        School school = app.bean(School.class);
        school.feedings.publish(new Fed(proxy));

        assertThat(school.heard.poll(20, TimeUnit.SECONDS).animal()).hasFieldOrPropertyWithValue("mane", "red");
        try (SocketClient socket = SocketClient.connect(app.port(), "/ws")) {
            app.bean(WsHub.class).on("/ws").emit("sighting", proxy);
            assertThat(socket.next("sighting").path("data")).isEqualTo(json(LION));
        }
    }

    @Test
    void applicationsOwnMapperIsUnchanged() {
        assertThat(app.bean(JsonMapper.class)
                        .writeValueAsString(app.bean(Zoo.class).person()))
                .contains("hibernateLazyInitializer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NOT_THE_STAR", "NOT_THE_OTHERS", "NOTHING"})
    void whatCannotLoadIsAnOrdinaryError(String loaded, CapturedOutput log) {
        Http.Reply rest = app.http().get("/cage?loaded=" + loaded);
        assertThat(rest.status()).isEqualTo(500);
        assertInternal(rest.json(), log);

        assertInternal(firstEvent(app.http().get("/cages?loaded=" + loaded, "Accept", "text/event-stream")), log);

        try (SocketClient socket = SocketClient.connect(app.port(), "/ws")) {
            for (String type : List.of("cage", "cages")) {
                JsonNode frame = socket.call(type, "{\"loaded\":\"" + loaded + "\"}");
                assertThat(frame.path("type").asString()).isEqualTo("error");
                assertThat(frame.at("/data/code").asString()).isEqualTo("INTERNAL");
            }
            assertThat(socket.call("animal", "{}").path("data")).isEqualTo(json(LION));
        }

        for (String method : List.of("Cage", "Cages")) {
            Status status = grpc.call("zoo.v1.Zoo/" + method, "{'loaded':'LOADED_" + loaded + "'}")
                    .status();
            assertThat(status.getCode()).isEqualTo(Status.Code.INTERNAL);
            assertThat(status.getDescription()).isEqualTo("Internal error");
        }

        assertThatExceptionOfType(NexusException.class)
                .isThrownBy(() -> app.bean(School.class).zoo.cage(Zoo.Loaded.valueOf(loaded)))
                .satisfies(failure -> assertThat(failure.code()).isEqualTo(ErrorCode.INTERNAL));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            NOT_THE_STAR   | ['cage','star']
            NOT_THE_OTHERS | ['cage','others']
            NOTHING        | ['cage']
            """)
    void whatCannotLoadIsAFieldErrorOnGraphQl(String loaded, String path, CapturedOutput log) {
        String field = "(loaded: " + loaded + ") { id star { __typename } others { __typename } }";
        Http.Reply reply = graphQl("{ cage" + field + " person { name } }", "application/json");

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.json().at("/data/person/name").asString()).isEqualTo("Ada");
        assertThat(reply.json().at("/errors/0/path")).isEqualTo(json(path));
        assertInternal(reply.json().at("/errors/0/extensions"), log);

        JsonNode event = firstEvent(graphQl("subscription { cages" + field + " }", "text/event-stream"));
        assertInternal(event.at("/errors/0/extensions"), log);
    }

    @Test
    void eventThatCannotLoadFailsItsPublisher() {
        Zoo.Animal unloaded = Hibernate.unproxy(app.bean(Zoo.class).cage(Zoo.Loaded.NOT_THE_STAR), Zoo.Cage.class).star;

        assertThatRuntimeException()
                .isThrownBy(() -> app.bean(School.class).feedings.publish(new Fed(unloaded)))
                .withRootCauseInstanceOf(LazyInitializationException.class);
    }

    private static void assertInternal(JsonNode error, CapturedOutput log) {
        assertThat(error.path("code").asString()).as("%s", error).isEqualTo("INTERNAL");
        assertThat(error.toString()).doesNotContain("Zoo");
        String traceId = error.path("traceId").asString();
        assertThat(traceId).isNotEmpty();
        assertThat(log.getAll().lines()).anyMatch(line -> line.contains(traceId) && line.contains(ADVICE));
    }

    private static Http.Reply graphQl(String document, String accept) {
        String request = JsonMapper.shared().writeValueAsString(Map.of("query", document));
        return app.http().json("POST", "/graphql", request, "Accept", accept);
    }

    /** A failure before the first event is a plain response. */
    private static JsonNode firstEvent(Http.Reply reply) {
        return reply.text()
                .lines()
                .filter(line -> line.startsWith("data:"))
                .findFirst()
                .map(line -> JsonMapper.shared().readTree(line.substring(5)))
                .orElseGet(reply::json);
    }

    private static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text.replace('\'', '"'));
    }
}
