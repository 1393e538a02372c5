package dev.nexus.grpc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.GrpcClient;
import dev.nexus.support.RunningApp;
import io.grpc.CallOptions;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.springframework.grpc.server.GlobalServerInterceptor;
import reactor.core.scheduler.Schedulers;

/** An application that has an interceptor of its own, and is shut down. */
class GrpcServerIT {

    @Test
    void interceptorMayBlockAndShutdownEndsStreams() {
        RunningApp app = RunningApp.start(List.of(Desk.class, HandWritten.class, Watcher.class));
        try (app;
                GrpcClient client = new GrpcClient(app)) {
            assertThat(client.call("desk.v1.Desk/OnLoop", "{}")
                            .json()
                            .path("value")
                            .asBoolean())
                    .isTrue();
            assertThat(app.bean(Watcher.class).mayBlock).containsEntry("desk.v1.Desk/OnLoop", true);
            assertThat(HandWritten.mayBlock(client)).isTrue();

            GrpcClient.Reply news = client.start(
                    "desk.v1.Desk/News", CallOptions.DEFAULT, List.of(client.request("desk.v1.Desk/News", "{}")));
            news.header("content-type");
            app.close();

            assertThat(news.finish().status().getCode()).isEqualTo(Status.Code.UNAVAILABLE);
            assertThat(news.status().getDescription()).isEqualTo("The server is shutting down");
        }
    }

    @GlobalServerInterceptor
    static class Watcher implements ServerInterceptor {

        final Map<String, Boolean> mayBlock = new ConcurrentHashMap<>();

        @Override
        public <I, O> ServerCall.Listener<I> interceptCall(
                ServerCall<I, O> call, Metadata headers, ServerCallHandler<I, O> next) {
            mayBlock.put(call.getMethodDescriptor().getFullMethodName(), !Schedulers.isInNonBlockingThread());
            return next.startCall(call, headers);
        }
    }
}
