package dev.nexus.ws;

import dev.nexus.server.internal.socket.Closure;
import dev.nexus.server.internal.socket.Socket;
import dev.nexus.server.internal.socket.SocketProtocol;
import reactor.core.publisher.Mono;

/** The life of one socket, from its greeting to its close. Confined to the socket's loop. */
final class Connection extends SocketProtocol {

    private static final Closure GOING_AWAY = new Closure(1001, "Server shutting down");
    private static final Closure SILENT = new Closure(1011, "Heartbeat missed");

    private final Endpoint endpoint;
    private final Inbox inbox;
    private final Session session;
    private final SignIn signIn;
    private final Conversation conversation;
    private final Heartbeat heartbeat = new Heartbeat();
    private boolean leaving;

    Connection(Socket socket, Endpoint endpoint, Handshake handshake) {
        super(
                socket,
                endpoint.properties().sendBuffer().toBytes(),
                endpoint.properties().closeTimeout());
        NexusWsProperties properties = endpoint.properties();
        this.endpoint = endpoint;
        this.inbox = new Inbox(socket, properties.maxMessageSize().toBytes());
        this.session = new Session(handshake.clientId(), endpoint.audience(), outbox, properties.maxRooms());
        this.signIn = new SignIn(endpoint, handshake, session, outbox);
        this.conversation = new Conversation(endpoint, handshake, session, signIn, outbox, socket.loop());
    }

    @Override
    public void onOpen() {
        endpoint.admissions().opened(this);
        heartbeat.start(
                socket.loop(),
                endpoint.properties().heartbeat(),
                inbox::isPaused,
                () -> outbox.send(socket.pingFrame()),
                () -> abort(SILENT));
        signIn.begin();
        session.begin();
    }

    /** Lets the running call finish, then closes. Any thread may call this. */
    void shutDown() {
        socket.loop().execute(() -> {
            leaving = true;
            inbox.whenIdle(() -> {
                conversation.interruptStreams();
                outbox.close(GOING_AWAY);
                dropWithin(BRIEFLY);
            });
        });
    }

    @Override
    public void onText(byte[] utf8) {
        accept(conversation.answer(utf8), utf8.length);
    }

    @Override
    public void onBinary(byte[] bytes) {
        accept(conversation.refuseBinary(), 0);
    }

    private void accept(Mono<Void> work, int size) {
        if (outbox.isClosed()) {
            return;
        }
        if (leaving) {
            // This only refuses the message. Queued, a steady sender could keep the inbox from ever being idle.
            work.subscribe();
        } else {
            inbox.add(work, size);
        }
    }

    @Override
    public void onSignOfLife() {
        heartbeat.heard();
    }

    @Override
    public void onClosed() {
        endpoint.admissions().closed(this);
        super.onClosed();
    }

    @Override
    protected void end() {
        heartbeat.stop();
        signIn.end();
        session.end();
        inbox.cancel();
        conversation.cancelStreams();
    }

    @Override
    public String toString() {
        return "socket client " + session.clientId();
    }
}
