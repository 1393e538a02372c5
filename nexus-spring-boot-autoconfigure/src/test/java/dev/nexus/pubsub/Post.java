package dev.nexus.pubsub;

import dev.nexus.AsRest;
import dev.nexus.Call;
import dev.nexus.NexusException;
import dev.nexus.NonBlocking;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.util.Assert;
import reactor.core.publisher.Mono;

/** Topics and subscribers whose behaviour each event dictates. */
@NullUnmarked
public class Post {

    @AsTopic("post.letter")
    public record Letter(@NotBlank String text, int failures) {}

    @AsTopic("post.parcel")
    public record Parcel(String text, int failures) {}

    @AsTopic("post.slow")
    public record Slow(String text) {}

    @AsTopic("post.unheard")
    public record Unheard(String text) {}

    /** Another publisher's idea of a letter. */
    @AsTopic("post.letter")
    public record Scrawl(List<Integer> text) {}

    public record Seen(String by, String text, MessageInfo info, String traceId) {}

    public final List<Seen> seen = new CopyOnWriteArrayList<>();
    public final List<String> slowSteps = new CopyOnWriteArrayList<>();
    public final Set<String> mended = ConcurrentHashMap.newKeySet();
    public final CountDownLatch together = new CountDownLatch(3);
    public final Topic<Letter> letters;
    public final Topic<Parcel> parcels;

    @Autowired
    public Topic<Slow> slow;

    @Autowired
    public Topic<Scrawl> scrawls;

    @Autowired
    public ObjectProvider<Topic<Unheard>> unheard;

    public Post(Topic<Letter> letters, Topic<Parcel> parcels) {
        this.letters = letters;
        this.parcels = parcels;
        letters.publish(new Letter("early", 0));
    }

    public List<Seen> seen(String by, String text) {
        return seen.stream()
                .filter(one -> one.by().equals(by) && one.text().equals(text))
                .toList();
    }

    @AsRest("POST /letters")
    public Mono<String> send(Letter letter, Call call) {
        return letters.publishReactive(letter).thenReturn(call.traceId());
    }

    @AsRest("POST /letters/blocking")
    @NonBlocking
    public void sendOnTheLoop(Letter letter) {
        letters.publish(letter);
    }

    @AsSubscriber(value = "reader", minBackoff = "10ms")
    public void read(Letter letter, MessageInfo info) {
        seen.add(new Seen("reader", letter.text(), info, Call.current().traceId()));
        if (letter.text().startsWith("hopeless")) {
            throw new DeadLetterException("No such address " + "x".repeat(5000));
        }
        if (letter.text().equals("error")) {
            throw new StackOverflowError();
        }
        if (info.attempt() <= letter.failures() && !mended.contains(letter.text())) {
            throw NexusException.invalid("Smudged");
        }
    }

    @AsSubscriber
    public Mono<String> archive(Letter letter, MessageInfo info, Call call) {
        return Mono.fromRunnable(() -> seen.add(new Seen("archive", letter.text(), info, call.traceId())));
    }

    @AsSubscriber(value = "courier", minBackoff = "1h", maxBackoff = "1h")
    public void carry(Parcel parcel, MessageInfo info) {
        seen.add(new Seen("courier", parcel.text(), info, null));
        Assert.state(parcel.failures() == 0, "Nobody at home");
    }

    @AsSubscriber(value = "plain", timeout = "200ms", minBackoff = "10ms", maxAttempts = 2, concurrency = 3)
    public void dawdle(Slow event, MessageInfo info) throws InterruptedException {
        slowSteps.add("start " + info.attempt());
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            slowSteps.add("interrupted " + info.attempt());
            // Long enough for a retry that did not wait to overtake this attempt on another thread.
            Thread.sleep(150);
        }
        slowSteps.add("return " + info.attempt());
    }

    @AsSubscriber(value = "reactive", timeout = "100ms", maxAttempts = 1)
    public Mono<Void> hang(Slow event, MessageInfo info) {
        return Mono.<Void>never().doOnCancel(() -> seen.add(new Seen("cancelled", event.text(), info, null)));
    }

    @AsTopic("post.team")
    public record Lift(String text) {}

    @Autowired
    public Topic<Lift> lifts;

    @AsSubscriber(concurrency = 3)
    public void lift(Lift event, MessageInfo info) throws InterruptedException {
        together.countDown();
        together.await();
        seen.add(new Seen("team", event.text(), info, null));
    }
}
