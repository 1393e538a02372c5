package dev.nexus.resource;

import reactor.core.publisher.Mono;

/**
 * The bean to tell when code uses a resource that its dependencies do not show, such as one picked by name. The use
 * becomes an edge from the service, cron or worker that is running, and is noted on the current observation. It never
 * fails or blocks: an unknown name is logged once, and a use outside any call or job makes no edge. Nexus implements
 * this interface, and later releases may add to it.
 */
public interface ResourceUsage {

    /** Reports a use by the handler or job whose method is running on this thread. */
    void report(String resource);

    /** Reports a use, when subscribed to, by the handler or job whose reactive result it is part of. */
    Mono<Void> reportReactive(String resource);
}
