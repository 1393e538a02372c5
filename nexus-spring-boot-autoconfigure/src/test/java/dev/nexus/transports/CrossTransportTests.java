package dev.nexus.transports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.ErrorCode;
import dev.nexus.support.BlockingCalls;
import dev.nexus.support.GrpcClient;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The same calls must end the same way on every transport, and none may block an event loop. */
@OnBothHosts
class CrossTransportTests {

    private static RunningApp app;
    private static GrpcClient grpc;

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(Probe.class, GuardedProbe.class, GuardedProbe.Bouncer.class),
                "logging.level.dev.nexus.core.pipeline.Failures=off");
        grpc = new GrpcClient(app);
        Row useUp = limited().gives("'admitted'");
        Stream.of(Wire.REST, Wire.SSE).forEach(wire -> useUp.expectation().accept(wire.call(app.http(), grpc, useUp)));
    }

    @AfterAll
    static void stop() {
        grpc.close();
        app.close();
    }

    static Stream<Arguments> table() {
        return Stream.of(inputRows(), failureRows(), threadRows(), executionRows(), guardRows())
                .flatMap(List::stream)
                .flatMap(row -> row.wires().stream().map(wire -> Arguments.of(row, wire)));
    }

    private static List<Row> inputRows() {
        return List.of(
                Row.of(
                                "success",
                                "create",
                                "{'name':'Zoë + 猫/&=','age':3,'kind':'CAT','born':'2023-01-31','tags':['a','b,c']}")
                        .gives("'Zoë + 猫/&=|3|CAT|2023-01-31|[a, b,c]'"),
                Row.of(
                                "every failed constraint at once",
                                "create",
                                "{'name':' ','age':-1,'address':{'zip':'x'},'tags':['a','b','long']}")
                        .faults("name", "age", "address.zip", "tags[2]"),
                Row.of("missing argument", "create", "{'name':'Rex'}")
                        .notInProtobuf()
                        .faults("age"),
                Row.of("zero, which is not sent", "create", "{'name':'Rex'}")
                        .onlyInProtobuf()
                        .gives("'Rex|0|null|null|[]'"),
                Row.of("unreadable values and failed constraint", "create", "{'name':' ','kind':'FISH','born':'x'}")
                        .onlyInProtobuf()
                        .faults("name", "kind", "born"),
                Row.of("missing nested property", "create", "{'name':'Rex','age':1,'address':{}}")
                        .faults("address.zip"),
                Row.of("null for a primitive", "create", "{'name':'Rex','age':null}")
                        .notInProtobuf()
                        .faults("age"),
                Row.of("wrong type", "create", "{'name':'Rex','age':'old'}")
                        .notInProtobuf()
                        .faults("age"),
                Row.of("fraction for an integer", "create", "{'name':'Rex','age':1.5}")
                        .notInProtobuf()
                        .faults("age"),
                Row.of("integer out of range", "create", "{'name':'Rex','age':99999999999}")
                        .notInProtobuf()
                        .faults("age"),
                Row.of("number for text", "create", "{'name':5,'age':1}")
                        .notInProtobuf()
                        .except(Wire.SSE)
                        .faults("name"),
                Row.of("unknown enum value", "create", "{'name':'Rex','age':1,'kind':'FISH'}")
                        .faults("kind"),
                Row.of("impossible date", "create", "{'name':'Rex','age':1,'born':'2023-02-30'}")
                        .faults("born"),
                Row.of("several unreadable values", "create", "{'name':'Rex','age':'old','kind':'FISH'}")
                        .notInProtobuf()
                        .faults("age", "kind"),
                // GraphQL refuses a request that does not fit its schema before any field runs.
                Row.of("unreadable value and failed constraint", "create", "{'name':' ','age':'old','born':'x'}")
                        .notInProtobuf()
                        .except(Wire.GRAPHQL, Wire.SUBSCRIPTION_OVER_SSE, Wire.SUBSCRIPTION_OVER_SOCKET)
                        .faults("name", "age", "born"),
                Row.of("omitted", "patch", "{}").gives("'omitted|7'"),
                // A query string has no way to say null.
                Row.of("null", "patch", "{'nickname':null}").except(Wire.SSE).gives("'null|7'"),
                Row.of("given", "patch", "{'nickname':'Rex','size':0}").gives("'Rex|0'"),
                Row.of("constraint inside Omittable", "patch", "{'nickname':'R'}")
                        .faults("nickname"),
                Row.of("header", "tenant", "{}").withHeaders("X-Tenant", "acme").gives("'acme|127.0.0.1'"),
                Row.of("missing header", "tenant", "{}").faults("X-Tenant"));
    }

    private static List<Row> failureRows() {
        List<Row> rows = new ArrayList<>();
        for (String operation : List.of("fail", "failLater")) {
            for (ErrorCode code : ErrorCode.values()) {
                rows.add(failing(operation, code.name())
                        .fails(code, code == ErrorCode.INTERNAL ? "Internal error" : "as asked"));
            }
            rows.add(failing(operation, "bug").fails(ErrorCode.INTERNAL, "Internal error"));
            rows.add(failing(operation, "checked").fails(ErrorCode.INTERNAL, "Internal error"));
            rows.add(failing(operation, "status").fails(ErrorCode.INVALID_INPUT, "as asked"));
            rows.add(failing(operation, "annotated").fails(ErrorCode.NOT_FOUND, "as asked"));
            rows.add(failing(operation, "typed")
                    .fails(ErrorCode.CONFLICT, "as asked")
                    .carrying("'reason':'Declined'", "'details':{'cards':['Zoë']}"));
            rows.add(failing(operation, "undeclared").fails(ErrorCode.CONFLICT, "as asked"));
            for (String how : List.of("problem", "advised")) {
                rows.add(failing(operation, how)
                        .fails(ErrorCode.CONFLICT, "as asked")
                        .carrying("'type':'urn:sold-out'", "'title':'Sold out'", "'left':0"));
            }
            rows.add(failing(operation, "duplicate").fails(ErrorCode.CONFLICT, "unique"));
            rows.add(failing(operation, "database").fails(ErrorCode.UNAVAILABLE, "unavailable"));
        }
        rows.add(failing("fail", "error").fails(ErrorCode.INTERNAL, "Internal error"));
        return rows;
    }

    private static Row failing(String operation, String how) {
        return Row.of(operation + " with " + how, operation, "{'how':'" + how + "'}");
    }

    /** A servlet container gives each HTTP request a thread, on which every kind of handler starts. */
    private static List<Row> threadRows() {
        Wire[] onRequestThread = TestHost.isServlet()
                ? new Wire[] {Wire.REST, Wire.SSE, Wire.GRAPHQL, Wire.SUBSCRIPTION_OVER_SSE}
                : new Wire[0];
        Row blocking = Row.of("blocking handler", "blocking", "{}").notStreamed();
        Row onLoop = Row.of("non-blocking handler", "onLoop", "{}").notStreamed();
        Row reactive = Row.of("reactive handler", "reactive", "{}");
        List<Row> rows = new ArrayList<>(List.of(
                blocking.except(onRequestThread).gives("'worker|traced'"),
                onLoop.except(onRequestThread).gives("'loop|traced'"),
                reactive.except(onRequestThread).gives("'loop|traced'")));
        Wire[] others = Stream.of(Wire.values())
                .filter(wire -> !List.of(onRequestThread).contains(wire))
                .toArray(Wire[]::new);
        Stream.of(blocking, onLoop, reactive)
                .forEach(row -> rows.add(row.except(others).gives("'request|traced'")));
        return rows;
    }

    private static List<Row> executionRows() {
        String circle = " { ... on Circle { radius } }";
        return List.of(
                Row.of("future", "future", "{}").notStreamed().gives("'later'"),
                Row.of("absent value", "absent", "{}")
                        .notStreamed()
                        .except(Wire.GRAPHQL)
                        .fails(ErrorCode.NOT_FOUND, "Not found"),
                Row.of("absent value", "absent", "{}")
                        .notStreamed()
                        .except(Wire.REST, Wire.WEBSOCKET, Wire.GRPC)
                        .gives("null"),
                Row.of("sealed type", "shape", "{}")
                        .notStreamed()
                        .selecting(circle)
                        .gives("{'radius':2}"),
                Row.of("list of a sealed type", "shapes", "{}")
                        .notStreamed()
                        .selecting(circle)
                        .gives("[{'radius':2}]"));
    }

    private static List<Row> guardRows() {
        return List.of(
                Row.of("anonymous, with invalid input", "guarded", "{'text':'x'}")
                        .fails(ErrorCode.UNAUTHENTICATED, "Authentication is required"),
                guarded("bad token", "forged").fails(ErrorCode.UNAUTHENTICATED, "not valid"),
                guarded("expired token", "expired").fails(ErrorCode.UNAUTHENTICATED, "expired"),
                guarded("missing the method's permission", "reader").fails(ErrorCode.FORBIDDEN, "member, SCOPE_write"),
                guarded("missing the class's permission", "outsider").fails(ErrorCode.FORBIDDEN, "member, SCOPE_write"),
                guarded("permitted", "writer").gives("'w|w'"),
                Row.of("open to the anonymous", "open", "{}").gives("'nobody'"),
                Row.of("open, with a bad token", "open", "{}")
                        .withHeaders("Authorization", "Bearer forged")
                        .gives("'nobody'"),
                Row.of("open, with a token", "open", "{}")
                        .withHeaders("Authorization", "Bearer reader")
                        .gives("'r'"),
                limited().fails(ErrorCode.TOO_MANY_REQUESTS, ""),
                Row.of("refused by middleware", "open", "{}")
                        .withHeaders("X-Banned", "1")
                        .fails(ErrorCode.FORBIDDEN, "Not today"));
    }

    private static Row limited() {
        return Row.of("limited", "limited", "{}").withHeaders("Authorization", "Bearer reader");
    }

    private static Row guarded(String name, String token) {
        return Row.of(name, "guarded", "{'text':'xy'}").withHeaders("Authorization", "Bearer " + token);
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("table")
    void endsTheSameWay(Row row, Wire wire) {
        List<String> blocked = BlockingCalls.during(() -> {
            Outcome outcome = wire.call(app.http(), grpc, row);
            row.expectation().accept(outcome);
            assertThat(outcome.raw()).doesNotContain("secret", "java.", "dev.nexus", "Exception");
            if (row.operation().equals("limited")) {
                assertThat(outcome.raw()).containsPattern("\"retryAfter\":3\\d{3}\\b");
            }
            if ("INTERNAL".equals(outcome.code())) {
                assertThat(outcome.raw()).containsPattern("\"traceId\":\"[0-9a-f]{32}\"");
            }
        });
        assertThat(blocked).isEmpty();
    }

    @Test
    void blockingOnTheLoopWouldBeNoticed() {
        assertThat(BlockingCalls.during(
                        () -> Wire.WEBSOCKET.call(app.http(), grpc, Row.of("blocks", "breaksItsPromise", "{}"))))
                .anyMatch(call -> call.contains("breaksItsPromise"));
    }
}
