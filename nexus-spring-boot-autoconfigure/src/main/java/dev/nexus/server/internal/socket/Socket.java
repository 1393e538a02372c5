package dev.nexus.server.internal.socket;

import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;

/**
 * One upgraded connection. Nothing here waits. Any thread may ask for its loop and make frames; the rest is called on
 * the loop.
 */
public interface Socket {

    /** Returns the one thread that runs this socket's work, in order. Other sockets share it, so it must not block. */
    ScheduledExecutorService loop();

    boolean inLoop();

    /** Makes a frame that any socket of this host can send. */
    SocketFrame textFrame(byte[] utf8);

    SocketFrame pingFrame();

    /** Makes the frame that ends the output. */
    SocketFrame closeFrame(Closure closure);

    /** Tells whether it takes another frame. If not, {@link SocketListener#onWritable} follows once it does. */
    boolean isWritable();

    /** Tells whether it is unwritable on the server's own account, and not for a client that is slow to read. */
    default boolean isBusy() {
        return false;
    }

    /** Takes over a frame. If it cannot be written, the connection is dropped and {@code whenWritten} is not run. */
    void write(SocketFrame frame, @Nullable Runnable whenWritten);

    /** Sends what has been written. */
    default void flush() {}

    /** Stops or resumes reading from the network. Messages that have been read already still arrive. */
    void pauseReading(boolean paused);

    /** Ends the connection without waiting for the client. */
    void drop();
}
