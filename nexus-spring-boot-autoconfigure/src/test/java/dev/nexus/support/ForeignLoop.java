package dev.nexus.support;

import io.netty.channel.DefaultEventLoop;
import java.util.concurrent.TimeUnit;

/** The Netty event loop of another library, such as Lettuce, which Reactor does not know. */
public final class ForeignLoop {

    private ForeignLoop() {}

    /** Runs the work there, and returns what it threw. */
    public static Throwable failureOf(Runnable work) {
        DefaultEventLoop loop = new DefaultEventLoop();
        try {
            return loop.submit(work).awaitUninterruptibly().cause();
        } finally {
            loop.shutdownGracefully(0, 0, TimeUnit.SECONDS).awaitUninterruptibly();
        }
    }
}
