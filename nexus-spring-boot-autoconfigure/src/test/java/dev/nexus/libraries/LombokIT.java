package dev.nexus.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.NexusModule;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.json.WireMapper;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.Topic;
import dev.nexus.support.GrpcClient;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A handler accepts what a controller does, and its schema says truly what that is. */
class LombokIT {

    private static RunningApp app;

    @AsTopic("dog.arrived")
    record Arrived(LombokBodies.Dog dog, LombokBodies.Immutable form) {}

    @NexusModule("kennel")
    static class Kennel {

        final BlockingQueue<Arrived> heard = new LinkedBlockingQueue<>();
        final LombokBodies.Handlers handlers;
        final Topic<Arrived> arrivals;

        Kennel(LombokBodies.Handlers handlers, Topic<Arrived> arrivals) {
            this.handlers = handlers;
            this.arrivals = arrivals;
        }

        @AsSubscriber
        public void hear(Arrived event) {
            heard.add(event);
        }
    }

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(LombokBodies.Controller.class, LombokBodies.Handlers.class, Kennel.class),
                "nexus.deploy.file=classpath:deploy/kennel.yaml",
                "logging.level.org.springframework.web=error");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    /**
     * A class, and a valid body with all its keys.
     *
     * @param keepsDefaults whether a controller loses the defaults to the constructor, where a handler keeps them
     */
    record Body(String type, String whole, boolean keepsDefaults) {

        Body(String type, String whole) {
            this(type, whole, false);
        }

        ObjectNode tree() {
            return (ObjectNode) json(whole);
        }

        /** Every subset of the keys, and each key as null. */
        List<ObjectNode> variations() {
            List<ObjectNode> bodies = new ArrayList<>(List.of(tree()));
            for (String key : tree().propertyNames()) {
                List.copyOf(bodies).forEach(body -> bodies.add(body.deepCopy().without(key)));
            }
            tree().propertyNames().forEach(key -> bodies.add(tree().putNull(key)));
            return bodies;
        }
    }

    static Stream<Body> bodies() {
        return Stream.of(
                new Body("Plain", "{'name':'n','count':1,'id':7,'tags':['a']}"),
                new Body("Flags", "{'active':true,'isPublic':true,'shown':true}"),
                new Body("Terms", "{'accepted':true,'isAdult':false,'seats':2,'pets':1}"),
                new Body("Axes", "{'xAxis':'time'}"),
                new Body("BothConstructors", "{'name':'n','size':5,'tags':['a'],'count':1}", true),
                new Body("Initialised", "{'name':'n','role':'admin','isActive':true,'active':true}", true),
                new Body("Immutable", "{'name':'n','note':'x','isActive':true}"),
                new Body("OpenConstructor", "{'name':'n','size':5}", true),
                new Body("Required", "{'name':'n','role':'admin','count':1}"),
                new Body("GuardedSetter", "{'name':'n'}"),
                new Body("Task", "{'name':'n','retries':0,'queue':'slow','owner':'o','count':1}"),
                new Body("Snake", "{'first_name':'n','is_accepted':true,'page_size':5}"),
                new Body("Order", "{'items':['a'],'item':'b','notes':['c'],'note':'d'}"),
                new Body("Dog", "{'name':'Rex','legs':3,'breed':'pug','isGood':true}"),
                new Body("Chained", "{'name':'n','count':1}"),
                new Body("Prefixed", "{'name':'n','count':1}"),
                new Body("Fluent", "{'name':'n','count':1}"));
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void handlerAgreesWithController(Body body) {
        assertThat(post("controller", body.type(), body.tree()).status()).isEqualTo(200);
        SoftAssertions.assertSoftly(softly -> body.variations().forEach(sent -> {
            Http.Reply controller = post("controller", body.type(), sent);
            Http.Reply handler = post("handler", body.type(), sent);
            boolean defaulted =
                    body.keepsDefaults() && sent.size() < body.tree().size();
            if (controller.status() == 200 && !addsNull(body, sent)) {
                softly.assertThat(handler.status())
                        .as("%s: %s", sent, handler.text())
                        .isLessThan(300);
                if (!defaulted) {
                    softly.assertThat(handler.json()).as("%s", sent).isEqualTo(controller.json());
                }
            } else if (!defaulted) {
                softly.assertThat(handler.status())
                        .as("%s: %s", sent, handler.text())
                        .isEqualTo(400);
            }
        }));
    }

    /** The class is {@code @NullMarked}, which only a handler enforces. */
    private static boolean addsNull(Body body, JsonNode sent) {
        return body.type().equals("Order")
                && (sent.path("item").isNull() || sent.path("note").isNull());
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void schemaSaysWhatMayBeLeftOutOrNull(Body body) {
        List<Property> properties = app.bean(Catalog.class).clientOperations().stream()
                .filter(operation -> operation.handler().method().getName().equalsIgnoreCase(body.type()))
                .flatMap(operation -> operation.signature().arguments().stream())
                .toList();
        assertThat(properties)
                .extracting(Property::name)
                .hasSameElementsAs(body.tree().propertyNames());
        SoftAssertions.assertSoftly(softly -> properties.forEach(property -> {
            softly.assertThat(accepts(body, body.tree().without(property.name())))
                    .as("without %s", property.name())
                    .isEqualTo(property.presence() != Presence.ALWAYS);
            softly.assertThat(accepts(body, body.tree().putNull(property.name())))
                    .as("with %s as null", property.name())
                    .isEqualTo(property.use().nullable());
        }));
    }

    private static boolean accepts(Body body, JsonNode sent) {
        return post("handler", body.type(), sent).status() < 300;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BothConstructors | {'name':'n'}                      | {'name':'n','size':20,'tags':['x'],'count':0}
            BothConstructors | {'name':'n','size':0,'tags':null} | {'name':'n','size':0,'tags':null,'count':0}
            Initialised      | {'name':'n','active':true}        | {'name':'n','role':'user','active':true}
            OpenConstructor  | {}                                | {'name':null,'size':20}
            Task             | {'owner':'o'}                     | {'name':null,'retries':3,'queue':'main','owner':'o','count':0}
            Dog              | {'name':'Rex','breed':'pug'}      | {'name':'Rex','legs':4,'breed':'pug','good':false}
            """)
    void defaultsApplyToWhatIsLeftOut(String type, String sent, String read) {
        assertThat(post("handler", type, json(sent)).json()).isEqualTo(json(read));
    }

    @Test
    void defaultsApplyOnGraphQl() {
        String document = """
                mutation {
                  bothConstructors(name: "n") { size tags }
                  task(owner: "o") { retries queue }
                }""";
        Http.Reply reply =
                app.http().json("POST", "/graphql", JsonMapper.shared().writeValueAsString(Map.of("query", document)));

        assertThat(reply.json())
                .isEqualTo(json(
                        "{'data':{'bothConstructors':{'size':20,'tags':['x']},'task':{'retries':3,'queue':'main'}}}"));
    }

    @Test
    void mutableDefaultIsNotShared() {
        JsonMapper mapper = app.bean(WireMapper.class).mapper();
        mapper.readValue("{}", LombokBodies.BothConstructors.class).getTags().add("mine");

        assertThat(mapper.readValue("{}", LombokBodies.BothConstructors.class).getTags())
                .containsExactly("x");
    }

    @Test
    void flagWithoutASetterSurvivesTheWayToAnotherModule() throws InterruptedException {
        Kennel kennel = app.bean(Kennel.class);
        LombokBodies.Dog dog =
                LombokBodies.Dog.builder().name("Rex").breed("pug").isGood(true).build();
        LombokBodies.Immutable form = new LombokBodies.Immutable("n", null, true);
        LombokBodies.Snake snake = LombokBodies.Snake.builder()
                .withFirstName("n")
                .withIsAccepted(true)
                .build();

        assertThat(kennel.handlers.dog(dog))
                .isNotSameAs(dog)
                .usingRecursiveComparison()
                .isEqualTo(dog);
        assertThat(kennel.handlers.immutable(form)).isEqualTo(form);
        assertThat(kennel.handlers.snake(snake)).isEqualTo(snake);

        kennel.arrivals.publish(new Arrived(dog, form));
        assertThat(kennel.heard.poll(20, TimeUnit.SECONDS))
                .usingRecursiveComparison()
                .isEqualTo(new Arrived(dog, form));
    }

    @Test
    void flagKeepsItsNumberAndConstraintOnGrpc() {
        try (GrpcClient grpc = new GrpcClient(app)) {
            assertThat(grpc.call("bodies.v1.Handlers/Flip", "{'on':true}").json())
                    .isEqualTo(json("{'on':true}"));
            assertThat(grpc.call("bodies.v1.Handlers/Flip", "{'on':false}").faults())
                    .containsExactly("on");
        }
    }

    @Test
    void controllersAreUnchanged() {
        JsonNode read = post("controller", "BothConstructors", json("{'name':'n','size':1,'count':1}"))
                .json();

        assertThat(read.get("tags").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Terms     | {'accepted':false,'isAdult':true,'seats':1}  | accepted
            Terms     | {'accepted':true,'seats':1}                  | isAdult
            Axes      | {'xAxis':' '}                                | xAxis
            Snake     | {'first_name':'n','is_accepted':false}       | is_accepted
            Snake     | {'first_name':' ','is_accepted':true}        | first_name
            Prefixed  | {'name':'n','count':6}                       | count
            Prefixed  | {}                                           | name
            Order     | {'items':['a','b','c']}                      | items
            Immutable | {'isActive':true}                            | name
            Immutable | {'name':'n'}                                 | isActive
            Dog       | {'name':null,'breed':'pug'}                  | name
            """)
    void faultIsReportedAtItsWirePath(String type, String sent, String path) {
        Http.Reply reply = post("handler", type, json(sent));

        assertThat(reply.json().path("errors").propertyNames()).as(reply.text()).containsExactly(path);
    }

    private static Http.Reply post(String kind, String type, JsonNode body) {
        return app.http().json("POST", "/" + kind + "/" + type, body.toString());
    }

    private static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text.replace('\'', '"'));
    }
}
