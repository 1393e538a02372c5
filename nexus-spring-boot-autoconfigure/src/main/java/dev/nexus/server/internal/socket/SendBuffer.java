package dev.nexus.server.internal.socket;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A queue of frames with a limit in bytes. It owns the frames that it is given. Thread-safe. */
final class SendBuffer {

    private final long limit;
    private final Deque<Entry> entries = new ArrayDeque<>();
    private long bytes;

    /** Left out of the count, so that one frame beyond the limit is not taken for a client that does not read. */
    private int largest;

    private boolean sealed;

    SendBuffer(long limit) {
        this.limit = limit;
    }

    /** Returns false if a charged frame was dropped for lack of room. A sealed buffer drops frames silently. */
    synchronized boolean add(Entry entry) {
        if (sealed || (entry.charge() > 0 && isFull())) {
            entry.frame().release();
            return sealed;
        }
        entries.add(entry);
        bytes += entry.charge();
        largest = Math.max(largest, entry.charge());
        return true;
    }

    /** Adds the last frame, after the others or in their place. Returns false if there already is a last frame. */
    synchronized boolean seal(Entry last, boolean dropOthers) {
        if (sealed) {
            last.frame().release();
            return false;
        }
        if (dropOthers) {
            discard();
        }
        sealed = true;
        entries.add(last);
        return true;
    }

    /** Drops every frame, and takes no more. */
    synchronized void discard() {
        sealed = true;
        for (Entry entry = poll(); entry != null; entry = poll()) {
            entry.frame().release();
        }
    }

    synchronized @Nullable Entry poll() {
        Entry entry = entries.poll();
        if (entry != null) {
            bytes -= entry.charge();
            largest = (int) Math.min(largest, bytes);
        }
        return entry;
    }

    synchronized boolean isFull() {
        return !sealed && bytes - largest >= limit;
    }

    synchronized boolean isSealed() {
        return sealed;
    }

    /** A frame, and how many bytes it counts for. */
    record Entry(SocketFrame frame, int charge, @Nullable Runnable whenWritten) {}
}
