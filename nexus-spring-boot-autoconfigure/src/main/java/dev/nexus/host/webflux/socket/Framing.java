package dev.nexus.host.webflux.socket;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.websocketx.Utf8FrameValidator;
import io.netty.handler.codec.http.websocketx.WebSocket13FrameDecoder;
import io.netty.handler.codec.http.websocketx.WebSocketDecoderConfig;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketFrameDecoder;
import reactor.netty.Connection;

/**
 * Rearranges an upgraded channel so that whole, valid messages reach a {@link NettySocket} instead of Reactor Netty.
 */
final class Framing {

    private Framing() {}

    static void install(Connection connection, int maxMessageSize, NettySocket socket) {
        ChannelPipeline pipeline = connection.channel().pipeline();
        // The stock decoder answers a violation by closing at once, which can cost the client the close code.
        WebSocketDecoderConfig config = WebSocketDecoderConfig.newBuilder()
                .maxFramePayloadLength(maxMessageSize)
                .closeOnProtocolViolation(false)
                .build();
        ChannelHandlerContext stock = pipeline.context(WebSocketFrameDecoder.class);
        // Were it not found, it would stay. It has been given the same limit.
        if (stock != null) {
            connection.replaceHandler(stock.name(), new WebSocket13FrameDecoder(config));
        }
        pipeline.addFirst("nexus.gate", new ReadGate());
        connection
                .addHandlerLast("nexus.utf8", new Utf8FrameValidator(false))
                .addHandlerLast("nexus.fragments", new WebSocketFrameAggregator(maxMessageSize))
                .addHandlerLast("nexus.socket", socket);
    }

    /** Decoders ask for more whenever they hold part of a message, which would defeat a pause in reading. */
    private static final class ReadGate extends ChannelOutboundHandlerAdapter {

        @Override
        public void read(ChannelHandlerContext context) {
            if (context.channel().config().isAutoRead()) {
                context.read();
            }
        }
    }
}
