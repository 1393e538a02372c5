package dev.nexus.host.webflux.socket;

import dev.nexus.server.internal.socket.Closure;
import dev.nexus.server.internal.socket.Socket;
import dev.nexus.server.internal.socket.SocketAcceptor;
import dev.nexus.server.internal.socket.SocketFrame;
import dev.nexus.server.internal.socket.SocketListener;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DuplexChannel;
import io.netty.handler.codec.CodecException;
import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CorruptedWebSocketFrameException;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.ScheduledExecutorService;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import reactor.netty.Connection;

/** An upgraded channel as a socket. */
@SuppressWarnings("FutureReturnValueIgnored") // Netty's futures; the channel's closing is what gets observed.
final class NettySocket extends SimpleChannelInboundHandler<WebSocketFrame> implements Socket {

    private static final Log logger = LogFactory.getLog(NettySocket.class);

    private final Channel channel;
    private final int maxMessageSize;
    private @Nullable SocketListener listener;

    /** A write that completes at any other time has had to wait for the client. */
    private boolean flushing;

    private NettySocket(Channel channel, int maxMessageSize) {
        this.channel = channel;
        this.maxMessageSize = maxMessageSize;
    }

    static void open(Connection connection, SocketAcceptor acceptor) {
        Channel channel = connection.channel();
        if (!channel.eventLoop().inEventLoop()) {
            channel.eventLoop().execute(() -> open(connection, acceptor));
            return;
        }
        NettySocket socket = new NettySocket(channel, acceptor.maxMessageSize());
        SocketListener listener = channel.isActive() ? acceptor.accept(socket) : null;
        if (listener == null) {
            acceptor.abandon();
            channel.close();
            return;
        }
        socket.listener = listener;
        try {
            Framing.install(connection, acceptor.maxMessageSize(), socket);
            listener.onOpen();
        } finally {
            channel.closeFuture().addListener(closed -> listener.onClosed());
        }
        channel.config().setAutoRead(true);
    }

    private SocketListener listener() {
        return Objects.requireNonNull(listener);
    }

    @Override
    public ScheduledExecutorService loop() {
        return channel.eventLoop();
    }

    @Override
    public boolean inLoop() {
        return channel.eventLoop().inEventLoop();
    }

    /** The buffer is direct, because Netty would copy any other kind once for each receiver. */
    @Override
    public SocketFrame textFrame(byte[] utf8) {
        return new Frame(new TextWebSocketFrame(
                ByteBufAllocator.DEFAULT.directBuffer(utf8.length).writeBytes(utf8)));
    }

    @Override
    public SocketFrame pingFrame() {
        return new Frame(new PingWebSocketFrame());
    }

    @Override
    public SocketFrame closeFrame(Closure closure) {
        return new Frame(new CloseWebSocketFrame(closure.code(), closure.reason()));
    }

    @Override
    public boolean isWritable() {
        return channel.isWritable();
    }

    @Override
    public void write(SocketFrame frame, @Nullable Runnable whenWritten) {
        WebSocketFrame own = ((Frame) frame).own();
        Runnable next = own instanceof CloseWebSocketFrame ? this::endOutput : whenWritten;
        channel.write(own).addListener(write -> written(write.isSuccess(), next));
    }

    private void written(boolean success, @Nullable Runnable next) {
        if (!success) {
            channel.close();
            return;
        }
        if (!flushing) {
            listener().onSignOfLife();
        }
        if (next != null) {
            next.run();
        }
    }

    /** Closing outright while the client is still sending would reset the connection, and lose the close frame. */
    private void endOutput() {
        if (channel instanceof DuplexChannel duplex) {
            duplex.shutdownOutput();
        }
    }

    @Override
    public void flush() {
        flushing = true;
        try {
            channel.flush();
        } finally {
            flushing = false;
        }
    }

    @Override
    public void pauseReading(boolean paused) {
        channel.config().setAutoRead(!paused);
    }

    @Override
    public void drop() {
        channel.close();
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, WebSocketFrame frame) {
        if (frame instanceof TextWebSocketFrame) {
            listener().onText(ByteBufUtil.getBytes(frame.content()));
        } else if (frame instanceof BinaryWebSocketFrame) {
            listener().onBinary(ByteBufUtil.getBytes(frame.content()));
        } else if (frame instanceof PingWebSocketFrame) {
            // A copy, since a slice would pin the whole read buffer while it waits.
            listener().onPing(new Frame(new PongWebSocketFrame(frame.content().copy())));
        } else if (frame instanceof CloseWebSocketFrame close) {
            listener().onCloseFrame(close.statusCode() < 0 ? Closure.NORMAL.code() : close.statusCode());
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        listener().onSignOfLife();
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
        listener().onWritable();
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable error) {
        WebSocketCloseStatus violation =
                error instanceof CorruptedWebSocketFrameException corrupted ? corrupted.closeStatus() : null;
        if (error instanceof TooLongFrameException || WebSocketCloseStatus.MESSAGE_TOO_BIG.equals(violation)) {
            listener().onViolation(Closure.tooBig(maxMessageSize));
        } else if (violation != null) {
            listener().onViolation(new Closure(violation.code(), violation.reasonText()));
        } else if (error instanceof IOException || error instanceof CodecException) {
            logger.debug("Lost " + listener, error);
            channel.close();
        } else {
            listener().onFailure(error);
        }
    }

    private record Frame(WebSocketFrame own) implements SocketFrame {

        @Override
        public int size() {
            return own.content().readableBytes();
        }

        @Override
        public SocketFrame share() {
            return new Frame(own.retainedDuplicate());
        }

        @Override
        public void release() {
            own.release();
        }
    }
}
