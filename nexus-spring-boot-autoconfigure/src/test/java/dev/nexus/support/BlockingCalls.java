package dev.nexus.support;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import reactor.blockhound.BlockHound;

/**
 * Has BlockHound note every blocking call on an event loop. It notes instead of throwing, since it stays installed for
 * other tests.
 */
public final class BlockingCalls {

    private static final Queue<String> SEEN = new ConcurrentLinkedQueue<>();

    private static volatile boolean watching;

    static {
        BlockHound.builder()
                .loadIntegrations()
                .blockingMethodCallback(method -> {
                    // A timer thread that was idle before BlockHound came waits for work unrecognised.
                    if (watching
                            && Stream.of(new Throwable().getStackTrace())
                                    .noneMatch(frame -> frame.getMethodName().equals("getTask"))) {
                        SEEN.add(Stream.of(new Throwable().getStackTrace())
                                .limit(40)
                                .map(String::valueOf)
                                .collect(Collectors.joining("\n  at ", method + "\n  at ", "")));
                    }
                })
                .install();
    }

    private BlockingCalls() {}

    /** Returns the blocking calls that were made on non-blocking threads while the work ran. */
    public static List<String> during(Runnable work) {
        SEEN.clear();
        watching = true;
        try {
            work.run();
        } finally {
            watching = false;
        }
        return List.copyOf(SEEN);
    }
}
