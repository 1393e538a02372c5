package dev.nexus.pubsub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.awaitility.Awaitility.await;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Shutdown;
import dev.nexus.support.EmptyTransactions;
import dev.nexus.support.RunningApp;
import dev.nexus.support.WebFluxOnly;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.awaitility.core.ConditionFactory;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;

/** What every transport must do. */
@NullUnmarked
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class TopicContract {

    protected RunningApp app;
    protected Post post;
    protected Subscriptions subscriptions;

    protected abstract RunningApp start(List<Class<?>> sources, String... properties) throws Exception;

    @BeforeAll
    void startApp() throws Exception {
        app = start(List.of(Post.class), "logging.level.dev.nexus=off");
        post = app.bean(Post.class);
        subscriptions = app.bean(Subscriptions.class);
    }

    @AfterAll
    void stopApp() {
        if (app != null) {
            app.close();
        }
    }

    protected static ConditionFactory soon() {
        return await().pollInterval(Duration.ofMillis(20)).atMost(Duration.ofSeconds(30));
    }

    protected List<Post.Seen> awaitSeen(String by, String text, int count) {
        return soon().until(() -> post.seen(by, text), seen -> seen.size() >= count);
    }

    protected DeadLetter awaitDead(String topic, String subscription, String bodyPart) {
        return soon().until(() -> dead(topic, subscription, bodyPart), Optional::isPresent)
                .orElseThrow();
    }

    private Optional<DeadLetter> dead(String topic, String subscription, String bodyPart) {
        return subscriptions.deadLetters(topic, subscription, 100).stream()
                .filter(letter -> letter.body().contains(bodyPart))
                .findFirst();
    }

    protected double count(String meter, String... tags) {
        return app.bean(MeterRegistry.class).find(meter).tags(tags).counters().stream()
                .mapToDouble(io.micrometer.core.instrument.Counter::count)
                .sum();
    }

    @Test
    void eachSubscriptionGetsACopyWithTheSameIdAndHeaders() {
        post.letters.publish(new Post.Letter("héllo ✉", 0), Map.of("tenant", "ünï"));
        MessageInfo read = awaitSeen("reader", "héllo ✉", 1).get(0).info();
        assertThat(read.attempt()).isOne();
        assertThat(read.headers()).containsEntry("tenant", "ünï");
        assertThat(awaitSeen("archive", "héllo ✉", 1))
                .extracting(Post.Seen::info)
                .containsExactly(read);
    }

    @Test
    void whatIsPublishedWhileBeansAreCreatedIsKept() {
        assertThat(awaitSeen("reader", "early", 1)).isNotEmpty();
    }

    @Test
    void messagesOfOnePublisherKeepTheirOrder() {
        List<String> texts = IntStream.range(0, 50).mapToObj(i -> "page " + i).toList();
        texts.forEach(text -> post.letters.publish(new Post.Letter(text, 0)));
        awaitSeen("reader", "page 49", 1);
        assertThat(post.seen)
                .filteredOn(seen -> seen.by().equals("reader") && seen.text().startsWith("page "))
                .extracting(Post.Seen::text)
                .isEqualTo(texts);
    }

    @Test
    void failureIsRetriedForThatSubscriptionAlone() {
        post.letters.publish(new Post.Letter("twice", 2), Map.of("tenant", "a"));
        List<Post.Seen> attempts = awaitSeen("reader", "twice", 3);
        MessageInfo first = attempts.get(0).info();
        assertThat(attempts)
                .extracting(Post.Seen::info)
                .containsExactly(
                        first,
                        new MessageInfo(first.id(), 2, first.headers()),
                        new MessageInfo(first.id(), 3, first.headers()));
        assertThat(awaitSeen("archive", "twice", 1)).hasSize(1);
        assertThat(dead("post.letter", "reader", "twice")).isEmpty();
    }

    @Test
    void lastFailureIsDeadLetteredAndCanBeReplayed() {
        Instant before = Instant.now();
        post.letters.publish(new Post.Letter("always", 9), Map.of("tenant", "a"));
        DeadLetter letter = awaitDead("post.letter", "reader", "always");
        assertThat(letter.reason()).isEqualTo("Smudged");
        assertThat(letter.attempts()).isEqualTo(3);
        assertThat(letter.time()).isBetween(before, Instant.now());
        assertThat(letter.body()).isEqualTo("{\"text\":\"always\",\"failures\":9}");
        assertThat(letter.headers()).containsEntry("tenant", "a");

        post.mended.add("always");
        subscriptions.replay("post.letter", "reader", letter.id());
        assertThat(awaitSeen("reader", "always", 4))
                .extracting(seen -> seen.info().attempt())
                .containsExactly(1, 2, 3, 1);
        assertThat(post.seen("archive", "always")).hasSize(1);
        assertThat(dead("post.letter", "reader", "always")).isEmpty();
    }

    @Test
    void subscriberCanGiveUpAtOnceAndOneLetterCanBeDiscarded() {
        post.letters.publish(new Post.Letter("hopeless 1", 0));
        post.letters.publish(new Post.Letter("hopeless 2", 0));
        DeadLetter letter = awaitDead("post.letter", "reader", "hopeless 2");
        assertThat(letter.attempts()).isOne();
        assertThat(letter.reason()).startsWith("No such address").hasSizeLessThan(1100);

        subscriptions.discard("post.letter", "reader", letter.id());
        assertThat(dead("post.letter", "reader", "hopeless 2")).isEmpty();
        assertThat(dead("post.letter", "reader", "hopeless 1")).isPresent();
        assertThatExceptionOfType(NexusException.class)
                .isThrownBy(() -> subscriptions.replay("post.letter", "reader", letter.id()))
                .returns(ErrorCode.NOT_FOUND, NexusException::code);
    }

    @Test
    void errorInASubscriberIsAFailureLikeAnyOther() {
        post.letters.publish(new Post.Letter("error", 0));
        DeadLetter letter = awaitDead("post.letter", "reader", "\"error\"");
        assertThat(letter).returns("StackOverflowError", DeadLetter::reason).returns(3, DeadLetter::attempts);
    }

    @Test
    void bodyThatCannotBeDecodedIsDeadLetteredAtOnce() {
        post.scrawls.publish(new Post.Scrawl(List.of(4711)));
        DeadLetter letter = awaitDead("post.letter", "archive", "4711");
        assertThat(letter.attempts()).isOne();
        assertThat(letter.reason()).contains("cannot be decoded", "event.text").doesNotContain("java.");

        double before = count("nexus.topic.deliveries", "subscription", "archive", "outcome", "dead");
        int replayed = subscriptions.replayAll("post.letter", "archive");
        assertThat(replayed).isPositive();
        soon().until(() -> subscriptions.backlog("post.letter", "archive").dead() == replayed);
        assertThat(count("nexus.topic.deliveries", "subscription", "archive", "outcome", "dead"))
                .isEqualTo(before + replayed);
        assertThat(subscriptions.discardAll("post.letter", "archive")).isEqualTo(replayed);
        assertThat(subscriptions.backlog("post.letter", "archive").dead()).isZero();
    }

    @Test
    void waitingRetryHoldsUpNothing() {
        post.parcels.publish(new Post.Parcel("first", 1));
        post.parcels.publish(new Post.Parcel("second", 0));
        awaitSeen("courier", "second", 1);
        assertThat(post.seen("courier", "first")).hasSize(1);
        soon().untilAsserted(() -> assertThat(subscriptions.backlog("post.parcel", "courier"))
                .isEqualTo(new TopicTransport.Backlog(0, 1, 0)));
    }

    @Test
    void handlerThatTimesOutIsStoppedAndRetriedOnlyOnceItHasReturned() {
        post.slow.publish(new Post.Slow("snail"));
        assertThat(awaitDead("post.slow", "plain", "snail").reason()).contains("longer than 200 ms");
        assertThat(post.slowSteps)
                .containsExactly("start 1", "interrupted 1", "return 1", "start 2", "interrupted 2", "return 2");
        assertThat(awaitDead("post.slow", "reactive", "snail").reason()).contains("longer than 100 ms");
        assertThat(post.seen("cancelled", "snail")).hasSize(1);
    }

    @Test
    void concurrencyRunsThatManyAtOnce() {
        IntStream.range(0, 3).forEach(i -> post.lifts.publish(new Post.Lift("piano")));
        assertThat(awaitSeen("team", "piano", 3)).allMatch(seen -> seen.info().attempt() == 1);
    }

    @Test
    void traceContinuesFromTheRequestToEveryAttempt() {
        String traceId = app.http()
                .json("POST", "/letters", "{\"text\":\"traced\",\"failures\":1}")
                .json()
                .asString();
        assertThat(awaitSeen("reader", "traced", 2)).allSatisfy(seen -> {
            assertThat(seen.traceId()).isEqualTo(traceId);
            assertThat(seen.info().headers().get("traceparent")).contains(traceId);
        });
        soon().until(() -> app.bean(MeterRegistry.class)
                        .find("nexus.operation")
                        .tags("operation", "Post.read", "transport", "TOPIC", "outcome", "SUCCESS")
                        .timer()
                != null);
    }

    @Test
    @WebFluxOnly
    void blockingPublishIsRefusedOnTheEventLoop() {
        assertThat(app.http()
                        .json("POST", "/letters/blocking", "{\"text\":\"loop\",\"failures\":0}")
                        .status())
                .isEqualTo(500);
        post.letters.publish(new Post.Letter("after the loop", 0));
        awaitSeen("reader", "after the loop", 1);
        assertThat(post.seen("reader", "loop")).isEmpty();
    }

    @Test
    void publishThatNoSubscriptionTakesIsCounted() {
        post.unheard.getObject().publish(new Post.Unheard("echo"));
        assertThat(count("nexus.topic.unrouted", "topic", "post.unheard")).isOne();
    }

    @Test
    void transactionPublishesAfterItsCommitAndNeverOnRollback() {
        TransactionTemplate transactions = new TransactionTemplate(new EmptyTransactions());
        transactions.executeWithoutResult(status -> {
            post.letters.publish(new Post.Letter("undone", 0));
            status.setRollbackOnly();
        });
        transactions.executeWithoutResult(status -> {
            post.letters.publish(new Post.Letter("committed", 0));
            CompletableFuture.runAsync(() -> post.letters.publish(new Post.Letter("meanwhile", 0)))
                    .join();
            awaitSeen("reader", "meanwhile", 1);
            assertThat(post.seen("reader", "committed")).isEmpty();
        });
        awaitSeen("reader", "committed", 1);
        assertThat(post.seen("reader", "undone")).isEmpty();
    }

    @NullUnmarked
    public static class Closing {

        @AsTopic("post.last")
        public record Last(String text) {}

        final CountDownLatch started = new CountDownLatch(1);
        final CountDownLatch closing = new CountDownLatch(1);
        final List<String> finished = new CopyOnWriteArrayList<>();

        @Autowired
        Topic<Last> topic;

        @AsSubscriber
        public void finish(Last event) throws InterruptedException {
            started.countDown();
            closing.await();
            Thread.sleep(300);
            finished.add(event.text());
        }
    }

    @Test
    void shutdownFinishesTheHandlerInFlight() throws Exception {
        Closing closing;
        try (RunningApp other = start(List.of(Closing.class))) {
            closing = other.bean(Closing.class);
            closing.topic.publish(new Closing.Last("word"));
            assertThat(closing.started.await(30, TimeUnit.SECONDS)).isTrue();
            other.bean(Shutdown.class)
                    .begun()
                    .doOnSuccess(nothing -> closing.closing.countDown())
                    .subscribe();
        }
        assertThat(closing.finished).containsExactly("word");
    }
}
