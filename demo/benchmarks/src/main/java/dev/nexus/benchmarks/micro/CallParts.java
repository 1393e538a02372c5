package dev.nexus.benchmarks.micro;

import dev.nexus.core.binding.ArgumentBinder;
import dev.nexus.core.binding.Binders;
import dev.nexus.core.binding.TextFormats;
import dev.nexus.core.binding.Wording;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.Input;
import dev.nexus.core.pipeline.OperationPipeline;
import dev.nexus.core.pipeline.Origin;
import dev.nexus.core.pipeline.PipelineParts;
import dev.nexus.core.pipeline.Pipelines;
import dev.nexus.ratelimit.internal.BucketStore;
import io.github.bucket4j.BucketConfiguration;
import jakarta.validation.ValidatorFactory;
import java.time.Duration;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The parts of a call, in a started application with metrics and tracing as shipped. A refused call ends the run. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class CallParts {

    private final Origin origin = new SignedInOrigin();
    private final BucketConfiguration shape = BucketConfiguration.builder()
            .addLimit(bucket -> bucket.capacity(100_000_000).refillGreedy(100_000_000, Duration.ofSeconds(1)))
            .build();

    private ConfigurableApplicationContext app;
    private PipelineParts parts;
    private BucketStore buckets;
    private ArgumentBinder idBinder;
    private ArgumentBinder bodyBinder;
    private OperationPipeline plain;
    private OperationPipeline guarded;

    @Setup
    public void start() {
        app = new SpringApplicationBuilder(MicroApp.class)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .properties("logging.level.root=warn")
                .run();
        Binders binders = new Binders(
                app.getBean(JsonMapper.class),
                app.getBean(Catalog.class).types(),
                app.getBean(ValidatorFactory.class),
                app.getBean(TextFormats.class),
                app.getBean(Wording.class));
        parts = new PipelineParts(operation("first"), origin, binders, app);
        buckets = app.getBean(BucketStore.class);
        idBinder = binders.of(operation("pet"), app.getBean(MicroApp.class));
        bodyBinder = binders.of(operation("add"), app.getBean(MicroApp.class));
        plain = app.getBean(Pipelines.class).of(operation("pet"));
        guarded = app.getBean(Pipelines.class).of(operation("add"));
    }

    private Operation operation(String name) {
        return app.getBean(Catalog.class).operations().stream()
                .filter(operation -> operation.id().endsWith("." + name))
                .findFirst()
                .orElseThrow();
    }

    @TearDown
    public void stop() {
        app.close();
    }

    @Benchmark
    public void recording() {
        parts.record();
    }

    @Benchmark
    public Object limiter() {
        return now(buckets.take("limit", shape, "id:ada"));
    }

    @Benchmark
    public Object bindingAnId() {
        return idBinder.bind(parts.sources(id()));
    }

    @Benchmark
    public Object bindingAValidatedBody() {
        return bodyBinder.bind(parts.sources(body()));
    }

    @Benchmark
    public Object invoking() {
        return now(parts.invoke());
    }

    @Benchmark
    public Object pipeline() {
        return now(plain.call(origin, Mono.just(id())));
    }

    @Benchmark
    public Object pipelineGuardedLimitedAndValidated() {
        return now(guarded.call(origin, Mono.just(body())));
    }

    private static Input id() {
        return Input.of(JsonNodeFactory.instance.objectNode().put("id", 42));
    }

    private static Input body() {
        ObjectNode body =
                JsonNodeFactory.instance.objectNode().put("name", "Mochi").put("age", 3);
        body.putArray("tags").add("friendly").add("vaccinated");
        return Input.of(body);
    }

    private static Object now(Mono<?> result) {
        return Objects.requireNonNull(result.block());
    }
}
