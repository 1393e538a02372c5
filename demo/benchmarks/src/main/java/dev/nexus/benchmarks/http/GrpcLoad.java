package dev.nexus.benchmarks.http;

import com.google.protobuf.Empty;
import com.google.protobuf.Int32Value;
import dev.nexus.benchmarks.harness.BenchmarkException;
import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.MethodDescriptor;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.StreamObserver;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Keeps unary calls open on two connections. Each answer must be the one that the first call got. */
final class GrpcLoad implements LoadGenerator, AutoCloseable {

    private static final int CHANNELS = 2;
    private static final int PATIENCE_SECONDS = 10;
    private static final Int32Value REQUEST = Int32Value.of(42);

    /** An {@code Empty} keeps the answer's fields as unknown ones, which is enough to compare them. */
    private static final MethodDescriptor<Int32Value, Empty> GET_PET = MethodDescriptor.newBuilder(
                    ProtoUtils.marshaller(Int32Value.getDefaultInstance()),
                    ProtoUtils.marshaller(Empty.getDefaultInstance()))
            .setFullMethodName("pets.v1.GrpcApp/GetPet")
            .setType(MethodDescriptor.MethodType.UNARY)
            .build();

    private final List<ManagedChannel> channels;
    private final Empty answer;

    GrpcLoad(int port) {
        this.channels = Stream.generate(() -> ManagedChannelBuilder.forAddress("127.0.0.1", port)
                        .usePlaintext()
                        .disableRetry()
                        .directExecutor()
                        .build())
                .limit(CHANNELS)
                .toList();
        this.answer = ClientCalls.blockingUnaryCall(channels.get(0), GET_PET, CallOptions.DEFAULT, REQUEST);
    }

    Empty answer() {
        return answer;
    }

    @Override
    public Wrk.Run run(int calls, int seconds) throws InterruptedException {
        long start = System.nanoTime();
        List<Caller> callers = new ArrayList<>();
        for (int i = 0; i < calls; i++) {
            callers.add(new Caller(channels.get(i % CHANNELS), start + TimeUnit.SECONDS.toNanos(seconds)));
        }
        callers.forEach(Caller::call);
        try {
            for (Caller caller : callers) {
                caller.done.get(seconds + PATIENCE_SECONDS, TimeUnit.SECONDS);
            }
        } catch (ExecutionException | TimeoutException e) {
            throw new BenchmarkException("A gRPC call failed: " + e, e);
        }
        long micros = (System.nanoTime() - start) / 1000;
        long[] latencies = callers.stream()
                .flatMapToLong(caller -> caller.nanos.build())
                .sorted()
                .toArray();
        long count = latencies.length;
        return new Wrk.Run(
                count, micros, count * answer.getSerializedSize(), latencies[(int) (count * 99 / 100)] / 1000, 0, 0);
    }

    @Override
    public void close() {
        channels.forEach(ManagedChannel::shutdownNow);
    }

    /** Makes one call after another until its time is up. */
    private final class Caller implements StreamObserver<Empty> {

        private final ManagedChannel channel;
        private final long end;
        private final LongStream.Builder nanos = LongStream.builder();
        private final CompletableFuture<Boolean> done = new CompletableFuture<>();
        private long sent;

        Caller(ManagedChannel channel, long end) {
            this.channel = channel;
            this.end = end;
        }

        void call() {
            sent = System.nanoTime();
            ClientCalls.asyncUnaryCall(channel.newCall(GET_PET, CallOptions.DEFAULT), REQUEST, this);
        }

        @Override
        public void onNext(Empty received) {
            if (!received.equals(answer)) {
                onError(new BenchmarkException("The answer changed under load"));
            }
        }

        @Override
        public void onError(Throwable failure) {
            done.completeExceptionally(failure);
        }

        @Override
        public void onCompleted() {
            long now = System.nanoTime();
            nanos.add(now - sent);
            if (now - end < 0) {
                call();
            } else {
                done.complete(true);
            }
        }
    }
}
