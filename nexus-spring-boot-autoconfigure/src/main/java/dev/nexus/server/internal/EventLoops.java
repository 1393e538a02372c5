package dev.nexus.server.internal;

import io.netty.util.concurrent.FastThreadLocalThread;
import reactor.core.scheduler.Schedulers;

/** Recognises the threads that must not wait. */
public final class EventLoops {

    private EventLoops() {}

    /** Reactor does not know the Netty loops of other libraries, such as Lettuce's. */
    public static boolean isCurrent() {
        return Schedulers.isInNonBlockingThread() || Thread.currentThread() instanceof FastThreadLocalThread;
    }
}
