package dev.nexus.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsRest;
import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.Middleware;
import dev.nexus.NexusModule;
import dev.nexus.Use;
import dev.nexus.auth.AuthRequired;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.NexusAuthAutoConfiguration;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.deploy.internal.NexusDeployAutoConfiguration;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.NexusPubSubAutoConfiguration;
import dev.nexus.pubsub.Topic;
import dev.nexus.pubsub.TopicTransport;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.support.SpringFactoriesLoader;
import reactor.core.publisher.Mono;

@NullUnmarked
class UnitWiringTests {

    private static final String FILE = """
            deployments:
              back-svc: {owns: [back]}
              front-svc: {owns: [front]}
            """;

    @AsTopic("done")
    record Done() {}

    @NexusModule("back")
    static class Back {

        @Autowired
        Topic<Done> topic;

        @AsRest("GET /back")
        public void work() {}

        @Bean
        StringBuilder backNotes() {
            return new StringBuilder();
        }
    }

    @NexusModule("back")
    static class Ledger {}

    @NexusModule("back")
    static final class Sealed {

        @AsRest("GET /sealed")
        public void work() {}
    }

    @NexusModule("back")
    static class Fixed {

        @AsRest("GET /fixed")
        public final void work() {}
    }

    @NexusModule("back")
    static class Keys implements IdentityResolver {

        @Override
        public Mono<Identity> resolve(String token) {
            return Mono.empty();
        }
    }

    @NexusModule("back")
    static class Audit implements Middleware {

        @Override
        public Mono<Object> around(Call call, Mono<Object> next) {
            return next;
        }
    }

    @NexusModule("back")
    static class Neighbour {

        @Autowired
        Back back;
    }

    @NexusModule("front")
    static class Front {

        @Bean
        @ConditionalOnDeployment({"Front-Svc", "monolith"})
        AtomicBoolean banner() {
            return new AtomicBoolean();
        }
    }

    @NexusModule("front")
    static class Greedy {

        Greedy(Ledger ledger, Sealed sealed, Fixed fixed) {}
    }

    @NexusModule("front")
    static class Guarded {

        @AsRest("GET /front")
        @AuthRequired
        @Use(Audit.class)
        public void work() {}
    }

    @NexusModule("front")
    static class Listener {

        @AsSubscriber
        public void hear(Done event) {}
    }

    @NexusModule("front")
    @Lazy(false)
    static class Hasty {

        Hasty(Back back) {
            back.work();
        }
    }

    @NexusModule("back")
    static class Safe {
        @AsRest("GET /safe")
        @AuthRequired
        public void open() {}
    }

    @NexusModule("front")
    static class Porter {
        @Autowired
        Safe safe;

        @AsRest("GET /porter")
        public void fetch() {
            safe.open();
        }
    }

    @NexusModule("front")
    static class Reader {
        Reader(Clock backClock) {}
    }

    @NexusModule("back")
    static class Clocks {
        @Bean
        Clock backClock() {
            return Clock.systemUTC();
        }
    }

    @NexusModule("front")
    static class Announcer {
        @Bean
        Runnable announcement(Topic<Done> topic) {
            return () -> topic.publish(new Done());
        }
    }

    @NexusModule("back")
    static class Audience {
        @AsSubscriber
        public void applaud(Done event) {}
    }

    @NexusModule("front")
    static class Caller {

        @Autowired
        Back back;

        @Autowired
        Locale language;

        @Autowired
        @Spare
        AtomicBoolean flag;
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Spare {}

    /** Makes a qualifier of an annotation, and gives a value of its own. */
    static class OwnResolver extends ContextAnnotationAutowireCandidateResolver {

        OwnResolver() {
            addQualifierType(Spare.class);
        }

        @Override
        public Object getSuggestedValue(DependencyDescriptor descriptor) {
            return descriptor.getDependencyType() == Locale.class ? Locale.KOREAN : super.getSuggestedValue(descriptor);
        }
    }

    static class Flags {
        @Bean
        @Spare
        AtomicBoolean spareFlag() {
            return new AtomicBoolean(true);
        }
    }

    @ConditionalOnDeployment("frnt-svc")
    static class Misspelt {}

    @TempDir
    Path folder;

    private ReactiveWebApplicationContextRunner runner(String file, String unit, Class<?>... beans) throws IOException {
        Path path = Files.writeString(folder.resolve("nexus.deploy.yaml"), file);
        return new ReactiveWebApplicationContextRunner()
                .withPropertyValues("nexus.deploy.file=" + path, "nexus.deployment=" + unit)
                .withInitializer(context -> SpringFactoriesLoader.forDefaultResourceLocation()
                        .load(org.springframework.boot.EnvironmentPostProcessor.class, (type, name, failure) -> {})
                        .stream()
                        .filter(processor -> processor.getClass().getName().startsWith("dev.nexus."))
                        .forEach(processor ->
                                processor.postProcessEnvironment(context.getEnvironment(), new SpringApplication())))
                .withInitializer(context ->
                        context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()))
                .withConfiguration(AutoConfigurations.of(
                        JacksonAutoConfiguration.class,
                        NexusCoreAutoConfiguration.class,
                        NexusServerAutoConfiguration.class,
                        NexusAuthAutoConfiguration.class,
                        NexusPubSubAutoConfiguration.class,
                        NexusDeployAutoConfiguration.class))
                .withUserConfiguration(beans)
                .withUserConfiguration(Back.class, Front.class);
    }

    private static void assertRefused(ReactiveWebApplicationContextRunner runner, String... phrases) {
        runner.run(context -> assertThat(NestedExceptionUtils.getMostSpecificCause(context.getStartupFailure()))
                .hasMessageContainingAll(phrases));
    }

    @Test
    void unitHasTheBeansOfItsOwnModulesAlone() throws IOException {
        runner(FILE, "front-svc")
                .run(context -> assertThat(context)
                        .hasBean("banner")
                        .doesNotHaveBean(Back.class)
                        .doesNotHaveBean("backNotes"));
        runner(FILE, "back-svc")
                .run(context -> assertThat(context).hasBean("backNotes").doesNotHaveBean(Front.class));
        runner(FILE.replace("[front]", "[]"), "back-svc")
                .run(context -> assertThat(context).hasSingleBean(Front.class).doesNotHaveBean("banner"));
        runner(FILE, "", Neighbour.class).run(context -> {
            assertThat(context).hasBean("banner").hasBean("backNotes");
            assertThat(context.getBean(Neighbour.class).back).isSameAs(context.getBean(Back.class));
        });
    }

    @Test
    void resolverOfTheApplicationKeepsWorkingBesideStandIns() throws IOException {
        runner(FILE, "front-svc", Caller.class, Flags.class)
                .withInitializer(context -> ((DefaultListableBeanFactory) context.getBeanFactory())
                        .setAutowireCandidateResolver(new OwnResolver()))
                .run(context -> {
                    Caller caller = context.getBean(Caller.class);
                    assertThat(context).doesNotHaveBean(Back.class);
                    assertThat(caller.back).isNotNull();
                    assertThat(caller.language).isEqualTo(Locale.KOREAN);
                    assertThat(caller.flag).isTrue();
                });
    }

    @Test
    void unknownModuleAndUnitAreReportedTogether() throws IOException {
        assertRefused(
                runner(FILE.replace("[back]", "[bakc]"), "", Misspelt.class),
                "nexus.deploy.yaml:2: There is no module 'bakc'. Did you mean 'back'?",
                "Misspelt: There is no unit 'frnt-svc'",
                "Did you mean 'front-svc'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "front-svc"})
    void whatNoStandInCanServeStopsBothShapes(String unit) throws IOException {
        assertRefused(
                runner(FILE, unit, Greedy.class, Ledger.class, Sealed.class, Fixed.class),
                "It injects Ledger, which has no handler",
                "Sealed: The class is final",
                "Fixed.work(): The method is final");
        assertRefused(runner(FILE, unit, Hasty.class), "while beans are being created");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "front-svc"})
    void whatSeveralUnitsNeedBelongsInAnUnclaimedModule(String unit) throws IOException {
        assertRefused(
                runner(FILE, unit, Guarded.class, Keys.class, Audit.class),
                "front-svc needs this middleware",
                "front-svc needs this way of identifying callers",
                "a module that no unit claims");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "front-svc"})
    void unitThatPassesItsCallersOnMustRecogniseThem(String unit) throws IOException {
        assertRefused(
                runner(FILE, unit, Porter.class, Safe.class, Keys.class),
                "front-svc needs this way of identifying callers");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "front-svc"})
    void beanOfALibrarysTypeCannotBeSharedEither(String unit) throws IOException {
        assertRefused(
                runner(FILE, unit, Reader.class, Clocks.class),
                "Reader: It injects Clock",
                "backClock of the module 'back'");
    }

    @Test
    void beanMethodThatTakesATopicIsAPublisher() throws IOException {
        assertRefused(
                runner(FILE, "front-svc", Announcer.class, Audience.class),
                "which the module 'front' publishes in another unit");
    }

    @Test
    void topicInMemoryCannotCrossUnits() throws IOException {
        runner(FILE, "", Listener.class).run(context -> assertThat(context).hasNotFailed());
        assertRefused(
                runner(FILE, "back-svc", Listener.class),
                "It subscribes to done, which the module 'back' publishes in another unit");
        assertRefused(runner(FILE, "front-svc", Listener.class), "topics are kept in memory");
    }

    @Test
    void publisherDeclaresTheQueuesOfAnotherUnitsSubscribers() throws IOException {
        TopicTransport transport = org.mockito.Mockito.mock(TopicTransport.class);
        runner(FILE, "back-svc", Listener.class)
                .withBean(TopicTransport.class, () -> transport)
                .run(context -> {
                    org.mockito.Mockito.verify(transport)
                            .declare(
                                    List.of("done"),
                                    List.of(new TopicTransport.Subscription(
                                            "done",
                                            "hear",
                                            1,
                                            List.of(Duration.ofMillis(100), Duration.ofMillis(200)))));
                    org.mockito.Mockito.verify(transport).start(Map.of());
                });
    }
}
