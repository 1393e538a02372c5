package dev.nexus.grpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.ByteString;
import com.google.protobuf.BytesValue;
import com.google.protobuf.Message;
import dev.nexus.support.GrpcClient;
import io.grpc.CallOptions;
import io.grpc.Status;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServiceResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrpcCallIT extends MuseumFixture {

    private static final String DESK = "desk.v1.Desk/";

    private final Desk desk = app.bean(Desk.class);

    private static GrpcClient.Reply start(String method, CallOptions options, String json) {
        return client.start(DESK + method, options, List.of(client.request(DESK + method, json)));
    }

    @Test
    void reflectionAndHealthKnowEachServiceBesideAHandWrittenOne() {
        assertThat(client.reflect(ServerReflectionRequest.newBuilder().setListServices(""))
                        .getListServicesResponse()
                        .getServiceList())
                .extracting(ServiceResponse::getName)
                .containsExactlyInAnyOrder(
                        "archive.v1.Archive",
                        "archive.v1.Notes",
                        "city_museum.v1.Museum",
                        "desk.v1.Desk",
                        "grpc.health.v1.Health",
                        "grpc.reflection.v1.ServerReflection");
        assertThat(List.of("", "desk.v1.Desk"))
                .map(name -> HealthGrpc.newBlockingStub(client.channel())
                        .check(HealthCheckRequest.newBuilder().setService(name).build())
                        .getStatus())
                .containsOnly(HealthCheckResponse.ServingStatus.SERVING);
        assertThat(HandWritten.mayBlock(client)).isTrue();
    }

    @Test
    void streamWaitsForAClientThatDoesNotRead() {
        GrpcClient.Reply reply = start("Print", CallOptions.DEFAULT, "{}");
        AtomicInteger last = new AtomicInteger(-1);
        await().pollInterval(Duration.ofMillis(100))
                .until(() -> desk.printed.get() > 0 && last.getAndSet(desk.printed.get()) == desk.printed.get());

        assertThat(desk.printed).hasValueLessThan(Desk.PAGES / 2);
        assertThat(reply.finish().status()).matches(Status::isOk);
        assertThat(desk.printed).hasValue(Desk.PAGES);
    }

    @Test
    void headersSayThatAStreamIsOpenAndCancellingEndsIt() {
        int before = desk.cancelled.get();
        GrpcClient.Reply reply = start("News", CallOptions.DEFAULT, "{}");

        assertThat(reply.header("content-type")).isEqualTo("application/grpc");
        assertThat(desk.news.currentSubscriberCount()).isOne();
        reply.cancel();
        await().until(() -> desk.cancelled.get() == before + 1);
    }

    @Test
    void failureOfAStreamComesAfterItsItems() {
        GrpcClient.Reply reply = client.call(DESK + "BreakOff", "{}");

        assertThat(reply.messages()).containsExactly(json("{'value':1}"), json("{'value':2}"));
        assertThat(reply.status().getCode()).isEqualTo(Status.Code.ALREADY_EXISTS);
        assertThat(reply.trailer("nexus-code")).isEqualTo("CONFLICT");
    }

    @Test
    void deadlineCancelsTheHandler() {
        int before = desk.cancelled.get();
        List<Message> request = List.of(client.request(DESK + "Never", "{}"));
        GrpcClient.Reply reply =
                client.start(DESK + "Never", CallOptions.DEFAULT.withDeadlineAfter(1, TimeUnit.SECONDS), request);

        assertThat(reply.finish().status().getCode()).isEqualTo(Status.Code.DEADLINE_EXCEEDED);
        await().until(() -> desk.cancelled.get() == before + 1);
    }

    @Test
    void callHasTheClientsTraceAddressAndDeadline() {
        String trace = "4bf92f3577b34da6a3ce929d0e0e4736";
        GrpcClient.Reply reply = client.start(
                        DESK + "Caller",
                        CallOptions.DEFAULT.withDeadlineAfter(1, TimeUnit.MINUTES),
                        List.of(client.request(DESK + "Caller", "{}")),
                        "traceparent",
                        "00-" + trace + "-00f067aa0ba902b7-01",
                        "x-forwarded-for",
                        "192.0.2.7")
                .finish();

        assertThat(reply.json().path("value").asString()).isEqualTo("GRPC|192.0.2.7|" + trace + "|true");
        assertThat(reply.header("x-desk")).isEqualTo("open");
        assertThat(reply.header("content-type")).isEqualTo("application/grpc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"identity", "gzip"})
    void messageAboveTheLimitIsRefused(String compression) {
        CallOptions options = CallOptions.DEFAULT.withCompression(compression);

        assertThat(start("Caller", options, "{'text':'" + "x".repeat(60_000) + "'}")
                        .finish()
                        .status())
                .matches(Status::isOk);
        assertThat(start("Caller", options, "{'text':'" + "x".repeat(70_000) + "'}")
                        .finish()
                        .status()
                        .getCode())
                .isEqualTo(Status.Code.RESOURCE_EXHAUSTED);
    }

    @Test
    void malformedMissingAndSurplusMessagesAreInvalid() {
        Message good = client.request(DESK + "Caller", "{}");
        Message notUtf8 = BytesValue.of(ByteString.copyFrom(new byte[] {-1}));
        Map<List<Message>, String> refusals = Map.of(
                List.of(notUtf8), "not a well-formed desk.v1.CallerRequest",
                List.of(), "no message",
                List.of(good, good, good), "more than one message");

        refusals.forEach((messages, reason) -> {
            Status status = client.start(DESK + "Caller", CallOptions.DEFAULT, messages)
                    .finish()
                    .status();
            assertThat(status.getCode()).isEqualTo(Status.Code.INVALID_ARGUMENT);
            assertThat(status.getDescription()).contains(reason);
        });
    }

    @Test
    void manyFaultsStillFitTheClientsMetadataLimit() {
        GrpcClient.Reply reply = client.call(DESK + "Check", "{'values':[" + "'y',".repeat(200) + "'y']}");

        assertThat(reply.status().getCode()).isEqualTo(Status.Code.INVALID_ARGUMENT);
        assertThat(reply.faults()).hasSizeBetween(20, 99);
    }

    @Test
    void dashboardListsTheMethodAndKeepsItsFailures() {
        String traceId = client.call(DESK + "BreakOff", "{}").trailer("nexus-trace-id");

        assertThat(app.http().get("/__nexus/endpoints").json().findValues("exposures"))
                .contains(json("[{'transport':'GRPC','label':'desk.v1.Desk/BreakOff'}]"));
        await().untilAsserted(() -> assertThat(app.http()
                        .get("/__nexus/stats/errors?operation=Desk.breakOff")
                        .text())
                .contains(traceId, "\"GRPC\"", "CONFLICT"));
        await().untilAsserted(() -> assertThat(
                        app.http().get("/__nexus/traces/" + traceId).text())
                .contains("desk.v1.Desk/BreakOff", "Desk.breakOff"));
    }
}
