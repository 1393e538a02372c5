package dev.nexus.ws;

import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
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
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import reactor.core.publisher.Mono;

/** The life of one upgraded channel, from its greeting to its close. Confined to the event loop. */
@SuppressWarnings("FutureReturnValueIgnored") // Netty's futures; the channel's closing is what gets observed.
final class Connection extends SimpleChannelInboundHandler<WebSocketFrame> implements Outbox.Observer {

    private static final Log logger = LogFactory.getLog(Connection.class);

    private static final WebSocketCloseStatus GOING_AWAY = new WebSocketCloseStatus(1001, "Server shutting down");
    private static final WebSocketCloseStatus SILENT = new WebSocketCloseStatus(1011, "Heartbeat missed");

    /** The close timeout where waiting is pointless, or would hold up shutdown. */
    private static final Duration BRIEFLY = Duration.ofSeconds(2);

    private final Channel channel;
    private final NexusWsProperties properties;
    private final Outbox outbox;
    private final Inbox inbox;
    private final Session session;
    private final SignIn signIn;
    private final Conversation conversation;
    private final Heartbeat heartbeat = new Heartbeat();
    private boolean leaving;

    Connection(Channel channel, Endpoint endpoint, Handshake handshake) {
        this.channel = channel;
        this.properties = endpoint.properties();
        this.outbox = new Outbox(channel, properties.sendBuffer().toBytes(), this);
        this.inbox = new Inbox(channel, properties.maxMessageSize().toBytes());
        this.session = new Session(handshake.clientId(), endpoint.audience(), outbox, properties.maxRooms());
        this.signIn = new SignIn(endpoint, handshake, session, outbox);
        this.conversation = new Conversation(endpoint, handshake, session, signIn, outbox, channel.eventLoop());
    }

    void open() {
        Framing.install(channel.pipeline(), (int) properties.maxMessageSize().toBytes(), this);
        heartbeat.start(
                channel.eventLoop(),
                properties.heartbeat(),
                inbox::isPaused,
                () -> outbox.send(new PingWebSocketFrame()),
                () -> abort(SILENT));
        signIn.begin();
        session.begin();
        channel.closeFuture().addListener(closed -> {
            outbox.discard();
            end();
        });
        channel.config().setAutoRead(true);
    }

    /** Lets the running call finish, then closes. Any thread may call this. */
    void shutDown() {
        channel.eventLoop().execute(() -> {
            leaving = true;
            inbox.whenIdle(() -> {
                conversation.interruptStreams();
                outbox.close(GOING_AWAY);
                dropAfter(BRIEFLY);
            });
        });
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, WebSocketFrame frame) {
        if (frame instanceof CloseWebSocketFrame close) {
            if (outbox.isClosed()) {
                channel.close();
            } else {
                abort(new WebSocketCloseStatus(close.statusCode() < 0 ? 1000 : close.statusCode(), "", false));
            }
        } else if (outbox.isClosed()) {
            return;
        } else if (frame instanceof PingWebSocketFrame) {
            // A copy, since a slice would pin the whole read buffer while it waits.
            outbox.send(new PongWebSocketFrame(frame.content().copy()));
        } else if (frame instanceof TextWebSocketFrame) {
            byte[] text = ByteBufUtil.getBytes(frame.content());
            accept(conversation.answer(text), text.length);
        } else if (frame instanceof BinaryWebSocketFrame) {
            accept(conversation.refuseBinary(), 0);
        }
    }

    private void accept(Mono<Void> work, int size) {
        if (leaving) {
            // This only refuses the message. Queued, a steady sender could keep the inbox from ever being idle.
            work.subscribe();
        } else {
            inbox.add(work, size);
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        heartbeat.heard();
    }

    @Override
    public void clientRead() {
        heartbeat.heard();
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
        outbox.drain();
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable error) {
        WebSocketCloseStatus violation =
                error instanceof CorruptedWebSocketFrameException corrupted ? corrupted.closeStatus() : null;
        if (error instanceof TooLongFrameException || WebSocketCloseStatus.MESSAGE_TOO_BIG.equals(violation)) {
            long limit = properties.maxMessageSize().toBytes();
            outbox.close(new WebSocketCloseStatus(1009, "A message can have at most " + limit + " bytes"));
        } else if (violation != null) {
            outbox.close(violation);
        } else if (error instanceof IOException || error instanceof CodecException) {
            logger.debug("Lost socket client " + session.clientId(), error);
            channel.close();
        } else {
            logger.error("Closing socket client " + session.clientId(), error);
            abort(WebSocketCloseStatus.INTERNAL_SERVER_ERROR);
        }
    }

    @Override
    public void closing() {
        end();
        dropAfter(properties.closeTimeout());
    }

    private void abort(WebSocketCloseStatus status) {
        outbox.abort(status);
        end();
        dropAfter(BRIEFLY);
    }

    private void end() {
        heartbeat.stop();
        signIn.end();
        session.end();
        inbox.cancel();
        conversation.cancelStreams();
    }

    private void dropAfter(Duration delay) {
        Runnable drop = channel::close;
        Future<?> timer = channel.eventLoop().schedule(drop, delay.toMillis(), TimeUnit.MILLISECONDS);
        channel.closeFuture().addListener(closed -> timer.cancel(false));
    }
}
