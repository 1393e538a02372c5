package dev.nexus.ws;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.websocketx.Utf8FrameValidator;
import io.netty.handler.codec.http.websocketx.WebSocket13FrameDecoder;
import io.netty.handler.codec.http.websocketx.WebSocketDecoderConfig;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketFrameDecoder;
import reactor.netty.NettyPipeline;

/** Rearranges an upgraded channel so that whole, valid messages reach a {@link Connection} instead of Reactor Netty. */
final class Framing {

    private Framing() {}

    static void install(ChannelPipeline pipeline, int maxMessageSize, Connection connection) {
        // The stock decoder answers a violation by closing at once, which can cost the client the close code.
        WebSocketDecoderConfig config = WebSocketDecoderConfig.newBuilder()
                .maxFramePayloadLength(maxMessageSize)
                .closeOnProtocolViolation(false)
                .build();
        pipeline.replace(
                        pipeline.get(WebSocketFrameDecoder.class), "nexus.decoder", new WebSocket13FrameDecoder(config))
                .addBefore("nexus.decoder", "nexus.gate", new ReadGate())
                .addBefore(NettyPipeline.ReactiveBridge, "nexus.utf8", new Utf8FrameValidator(false))
                .addBefore(
                        NettyPipeline.ReactiveBridge, "nexus.fragments", new WebSocketFrameAggregator(maxMessageSize))
                .addBefore(NettyPipeline.ReactiveBridge, "nexus.connection", connection);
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
