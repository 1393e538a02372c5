package dev.nexus.server.internal;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.socket.ServerSocketChannel;
import org.jspecify.annotations.Nullable;

/** The bean through which a host lends the event loops of its server, if it has any. */
@FunctionalInterface
public interface ServerLoops {

    @Nullable
    Loops lend();

    /** What a Netty server needs to run on them. */
    record Loops(EventLoopGroup boss, EventLoopGroup workers, Class<? extends ServerSocketChannel> channel) {}
}
