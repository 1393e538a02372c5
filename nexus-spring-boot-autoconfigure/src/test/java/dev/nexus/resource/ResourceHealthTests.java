package dev.nexus.resource;

import static dev.nexus.resource.ResourceApps.RUNNER;
import static dev.nexus.resource.ResourceApps.resourcesOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.springframework.boot.health.contributor.CompositeHealthContributor;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.ReactiveHealthIndicator;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

@NullUnmarked
class ResourceHealthTests {

    private final AtomicInteger asked = new AtomicInteger();

    /** Declares a resource for each path of an indicator. */
    private static ApplicationContextRunner checking(String... paths) {
        return RUNNER.withBean(
                ResourceProvider.class,
                () -> () -> Stream.of(paths)
                        .map(path -> BackingResource.of(path.replace('/', '.'), BackingResource.Kind.OTHER)
                                .withHealthIndicator(path))
                        .toList());
    }

    private static Health whereItRuns() {
        return Health.up()
                .withDetail("mayBlock", !Schedulers.isInNonBlockingThread())
                .build();
    }

    @Test
    void indicatorsOfEveryFormAreAskedOffTheEventLoop() {
        HealthIndicator throwing = () -> {
            throw new IllegalStateException("No route to redis://:hunter2@cache");
        };
        HealthIndicator plain = ResourceHealthTests::whereItRuns;
        checking("plain", "reactive", "throwing", "group", "group/a", "group/none", "absent")
                .withBean("plainHealthIndicator", HealthIndicator.class, () -> plain)
                .withBean("reactive", ReactiveHealthIndicator.class, () -> () -> Mono.just(whereItRuns()))
                .withBean("throwing", HealthIndicator.class, () -> throwing)
                .withBean(
                        "group",
                        CompositeHealthContributor.class,
                        () -> CompositeHealthContributor.fromMap(Map.<String, HealthIndicator>of(
                                "a", plain, "b", () -> Health.outOfService().build())))
                .run(context -> {
                    List<BackingResources.Entry> entries = context.getBean(BackingResources.class)
                            .list()
                            .subscribeOn(Schedulers.parallel())
                            .block();
                    assertThat(entries)
                            .map(entry -> entry.resource().name() + " " + entry.status() + " " + entry.healthDetails())
                            .containsExactly(
                                    "absent UNKNOWN {reason=There is no health indicator 'absent'}",
                                    "group OUT_OF_SERVICE {a.status=UP, a.mayBlock=true, b.status=OUT_OF_SERVICE}",
                                    "group.a UP {mayBlock=true}",
                                    "group.none UNKNOWN {reason=There is no health indicator 'group/none'}",
                                    "plain UP {mayBlock=true}",
                                    "reactive UP {mayBlock=true}",
                                    "throwing DOWN {error=java.lang.IllegalStateException: No route to redis://***@cache}");
                });
    }

    @Test
    void answerIsReusedForAWhile() {
        checking("counted")
                .withPropertyValues("nexus.resources.health-ttl=1h")
                .withBean(
                        "counted",
                        HealthIndicator.class,
                        () -> () -> Health.up()
                                .withDetail("asked", asked.incrementAndGet())
                                .build())
                .run(context -> assertThat(resourcesOf(context)).isEqualTo(resourcesOf(context)));
        assertThat(asked).hasValue(1);
    }

    @Test
    void stuckIndicatorIsDownKeepsOneThreadAndRecovers() {
        Semaphore unstuck = new Semaphore(0);
        checking("stuck", "silent")
                .withPropertyValues("nexus.resources.health-timeout=100ms", "nexus.resources.health-ttl=0")
                .withBean("silent", ReactiveHealthIndicator.class, () -> Mono::never)
                .withBean("stuck", HealthIndicator.class, () -> () -> {
                    if (asked.incrementAndGet() == 1) {
                        unstuck.acquireUninterruptibly();
                    }
                    return Health.up().build();
                })
                .run(context -> {
                    Awaitility.await().until(() -> resourcesOf(context).size() == 2 && asked.get() == 1);
                    for (int i = 0; i < 3; i++) {
                        assertThat(resourcesOf(context).values())
                                .allSatisfy(entry -> assertThat(entry.status() + " " + entry.healthDetails())
                                        .isEqualTo("DOWN {error=No answer within 100 ms}"));
                    }
                    assertThat(asked).hasValue(1);
                    unstuck.release();
                    Awaitility.await()
                            .until(() ->
                                    resourcesOf(context).get("stuck").status().equals("UP"));
                });
    }
}
