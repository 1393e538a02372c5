package dev.nexus.server.internal.socket;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import reactor.core.scheduler.NonBlocking;

/** A thread that runs the work of many sockets, for a server with no event loop. It starts with its first task. */
public final class SocketLoop extends ScheduledThreadPoolExecutor {

    private static final Log logger = LogFactory.getLog(SocketLoop.class);

    public SocketLoop(String name) {
        super(1);
        // Were it to inherit a request thread's class loader, the container would report it as a leak.
        ClassLoader loader = ClassUtils.getDefaultClassLoader();
        setThreadFactory(work -> new LoopThread(this, work, name, loader));
        setRemoveOnCancelPolicy(true);
        setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        setRejectedExecutionHandler(new DiscardPolicy());
    }

    public boolean isCurrent() {
        return Thread.currentThread() instanceof LoopThread thread && thread.loop.equals(this);
    }

    /** The executor keeps a task's failure in a future that nobody reads. */
    @Override
    protected void afterExecute(Runnable task, @Nullable Throwable thrown) {
        if (task instanceof Future<?> outcome && outcome.isDone() && !outcome.isCancelled()) {
            try {
                outcome.get();
            } catch (ExecutionException e) {
                logger.error("A socket's task failed", e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static final class LoopThread extends Thread implements NonBlocking {

        private final SocketLoop loop;

        LoopThread(SocketLoop loop, Runnable work, String name, @Nullable ClassLoader loader) {
            super(null, work, name, 0, false);
            this.loop = loop;
            setDaemon(true);
            setContextClassLoader(loader);
        }
    }
}
