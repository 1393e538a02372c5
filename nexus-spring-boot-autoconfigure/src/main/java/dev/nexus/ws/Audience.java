package dev.nexus.ws;

import io.netty.buffer.ByteBuf;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectWriter;

/** The clients of one path. */
final class Audience implements WsHub.Emitter {

    private final String path;
    private final ObjectWriter writer;
    private final Map<String, Session> clients = new ConcurrentHashMap<>();
    private final Groups<Session> rooms = new Groups<>();
    private final Groups<Session> users = new Groups<>();

    Audience(String path, ObjectWriter writer) {
        this.path = path;
        this.writer = writer;
    }

    String path() {
        return path;
    }

    Groups<Session> rooms() {
        return rooms;
    }

    Groups<Session> users() {
        return users;
    }

    void add(Session session) {
        clients.put(session.clientId(), session);
    }

    void remove(Session session) {
        clients.remove(session.clientId());
    }

    @Override
    public void emit(String type, @Nullable Object data) {
        emitTo(clients.values(), Session::isListening, type, data);
    }

    @Override
    public void emitWhere(Predicate<WsSession> receivers, String type, @Nullable Object data) {
        emitTo(clients.values(), session -> session.isListening() && receivers.test(session), type, data);
    }

    @Override
    public void emitToRoom(String room, String type, @Nullable Object data) {
        emitTo(rooms.members(room), Session::isListening, type, data);
    }

    @Override
    public void emitToUser(String userId, String type, @Nullable Object data) {
        emitTo(users.members(userId), session -> true, type, data);
    }

    @Override
    public void emitToClient(String clientId, String type, @Nullable Object data) {
        Session client = clients.get(clientId);
        emitTo(client == null ? List.of() : List.of(client), session -> true, type, data);
    }

    private void emitTo(
            Collection<Session> receivers, Predicate<Session> admitted, String type, @Nullable Object data) {
        String objection = FrameTypes.objectionTo(type);
        if (objection != null) {
            throw new IllegalArgumentException(objection);
        }
        if (receivers.isEmpty()) {
            return;
        }
        ByteBuf frame = Frames.of(type, null, data, writer::writeValueAsBytes);
        try {
            receivers.stream().filter(admitted).forEach(receiver -> receiver.deliver(frame.retainedDuplicate()));
        } finally {
            frame.release();
        }
    }
}
