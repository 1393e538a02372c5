package dev.nexus.host.webflux.views;

import dev.nexus.server.internal.ServerLoops;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.socket.ServerSocketChannel;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.client.ReactorResourceFactory;
import reactor.netty.resources.LoopResources;

/** Lends the event loops of Reactor Netty. */
record ReactorNettyLoops(ObjectProvider<ReactorResourceFactory> factories) implements ServerLoops {

    @Override
    public @Nullable Loops lend() {
        ReactorResourceFactory resources = factories.getIfUnique();
        if (resources == null) {
            return null;
        }
        LoopResources loops = resources.getLoopResources();
        EventLoopGroup workers = loops.onServer(LoopResources.DEFAULT_NATIVE);
        return new Loops(
                loops.onServerSelect(LoopResources.DEFAULT_NATIVE),
                workers,
                loops.onChannelClass(ServerSocketChannel.class, workers));
    }
}
