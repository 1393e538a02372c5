package dev.nexus.ws;

import dev.nexus.ErrorCode;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.server.internal.socket.Closure;
import dev.nexus.server.internal.socket.Outbox;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A connection as the application sees it, and its place in the path's rooms. Thread-safe. */
final class Session implements WsSession {

    private static final int MAX_REASON_BYTES = 123;

    private final String clientId;
    private final Audience audience;
    private final Outbox outbox;
    private final int maxRooms;
    private final Set<String> rooms = new HashSet<>();
    private final ConcurrentMap<String, Object> attributes = new ConcurrentHashMap<>();
    private @Nullable String userId;
    private volatile Caller caller = Caller.ANONYMOUS;
    private volatile boolean listening;
    private boolean ended;

    Session(String clientId, Audience audience, Outbox outbox, int maxRooms) {
        this.clientId = clientId;
        this.audience = audience;
        this.outbox = outbox;
        this.maxRooms = maxRooms;
    }

    /** Greets the client and joins the audience. No event precedes the greeting, and none after it is missed. */
    void begin() {
        outbox.greet(
                Frames.protocol(FrameTypes.ESTABLISHED, null, Map.of("clientId", clientId)), () -> audience.add(this));
    }

    synchronized void end() {
        fileUnder(null);
        rooms().forEach(this::leaveRoom);
        audience.remove(this);
        ended = true;
    }

    /** Sets who the connection is, and whether it receives broadcasts. */
    synchronized void identify(Caller identified, boolean mayListen) {
        caller = identified;
        listening = mayListen;
        fileUnder(identity().map(Identity::id).orElse(null));
    }

    Caller caller() {
        return caller;
    }

    boolean isListening() {
        return listening;
    }

    /** Files the connection under a user for {@link #emitToUser}, or under none. */
    private synchronized void fileUnder(@Nullable String newUserId) {
        if (userId != null) {
            audience.users().remove(userId, this);
        }
        userId = ended ? null : newUserId;
        if (userId != null) {
            audience.users().add(userId, this);
        }
    }

    Outbox outbox() {
        return outbox;
    }

    @Override
    public String clientId() {
        return clientId;
    }

    @Override
    public Optional<Identity> identity() {
        return Optional.ofNullable(caller.identity());
    }

    @Override
    public String path() {
        return audience.path();
    }

    @Override
    public synchronized Set<String> rooms() {
        return Set.copyOf(rooms);
    }

    @Override
    public ConcurrentMap<String, Object> attributes() {
        return attributes;
    }

    @Override
    public synchronized void joinRoom(String room) {
        if (room.isEmpty() || room.length() > Message.MAX_NAME_LENGTH) {
            throw NexusException.invalid("A room's name must have 1 to " + Message.MAX_NAME_LENGTH + " characters");
        }
        if (ended || rooms.contains(room)) {
            return;
        }
        if (rooms.size() >= maxRooms) {
            throw new NexusException(
                    ErrorCode.TOO_MANY_REQUESTS, "A connection can be in at most " + maxRooms + " rooms");
        }
        rooms.add(room);
        audience.rooms().add(room, this);
    }

    @Override
    public synchronized void leaveRoom(String room) {
        if (rooms.remove(room)) {
            audience.rooms().remove(room, this);
        }
    }

    @Override
    public void send(String type, @Nullable Object data) {
        audience.send(clientId, type, data);
    }

    @Override
    public void sendRaw(String text) {
        outbox.send(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void emit(String type, @Nullable Object data) {
        audience.emit(type, data);
    }

    @Override
    public void emitWhere(Predicate<WsSession> receivers, String type, @Nullable Object data) {
        audience.emitWhere(receivers, type, data);
    }

    @Override
    public void emitToRoom(String room, String type, @Nullable Object data) {
        audience.emitToRoom(room, type, data);
    }

    @Override
    public void emitToUser(String userId, String type, @Nullable Object data) {
        audience.emitToUser(userId, type, data);
    }

    @Override
    public void emitToClient(String clientId, String type, @Nullable Object data) {
        audience.emitToClient(clientId, type, data);
    }

    @Override
    public void close(int code, String reason) {
        if (!Closure.isCode(code)) {
            throw new IllegalArgumentException(code + " is not a close code. Use 1000, or one from 4000 to 4999.");
        }
        if (reason.getBytes(StandardCharsets.UTF_8).length > MAX_REASON_BYTES) {
            throw new IllegalArgumentException("A close reason can have at most " + MAX_REASON_BYTES + " bytes.");
        }
        outbox.close(new Closure(code, reason));
    }
}
