package dev.nexus.core.pipeline;

import org.springframework.context.SmartLifecycle;

/** The lifecycle phase of each part, in the order in which they stop. They start in the opposite order. */
public final class Phases {

    /** Sockets close before the pipeline ends its streams, so that each connection knows why they end. */
    public static final int SOCKETS = SmartLifecycle.DEFAULT_PHASE - 999;

    /** Streams end before the web server drains, which would otherwise wait for them until its timeout. */
    public static final int STREAMS = SmartLifecycle.DEFAULT_PHASE - 1000;

    /** Boot's graceful shutdown. Further listeners and crons start after the main port, and stop as it drains. */
    public static final int DRAINING = SmartLifecycle.DEFAULT_PHASE - 1024;

    /** A container's further ports close when requests have drained, and just before Boot stops the container. */
    public static final int CONNECTORS = SmartLifecycle.DEFAULT_PHASE - 2047;

    /** The threads of blocking handlers stop just after the web server has. */
    public static final int HANDLER_THREADS = SmartLifecycle.DEFAULT_PHASE - 2100;

    /** Workers outlast the last requests, which may give them work, but not the subscribers that they feed. */
    public static final int WORKERS = SmartLifecycle.DEFAULT_PHASE - 2200;

    /** Subscribers still handle what the last requests and workers publish. */
    public static final int SUBSCRIBERS = SmartLifecycle.DEFAULT_PHASE - 2300;

    /** Subscribers may publish too. */
    public static final int OUTBOX = SmartLifecycle.DEFAULT_PHASE - 2310;

    /** These run after connection factories and executors have started, and before everything above. */
    public static final int STARTUP_TASKS = SmartLifecycle.DEFAULT_PHASE - 4096;

    private Phases() {}
}
