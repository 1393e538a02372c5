package dev.nexus.ws;

import dev.nexus.core.pipeline.Relay;
import dev.nexus.server.internal.socket.SocketFrame;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectWriter;

/** The clients of one path. */
final class Audience implements WsHub.Emitter {

    private final String path;
    private final ObjectWriter writer;
    private final @Nullable Relay relay;
    private final Map<String, Session> clients = new ConcurrentHashMap<>();
    private final Groups<Session> rooms = new Groups<>();
    private final Groups<Session> users = new Groups<>();

    Audience(String path, ObjectWriter writer, @Nullable Relay relay) {
        this.relay = relay;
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
        emit(Emission.To.EVERYONE, "", type, data);
    }

    @Override
    public void emitWhere(Predicate<WsSession> receivers, String type, @Nullable Object data) {
        check(type);
        deliver(
                clients.values(),
                session -> session.isListening() && receivers.test(session),
                type,
                data,
                writer::writeValueAsBytes);
    }

    @Override
    public void emitToRoom(String room, String type, @Nullable Object data) {
        emit(Emission.To.ROOM, room, type, data);
    }

    @Override
    public void emitToUser(String userId, String type, @Nullable Object data) {
        emit(Emission.To.USER, userId, type, data);
    }

    @Override
    public void emitToClient(String clientId, String type, @Nullable Object data) {
        if (clients.containsKey(clientId)) {
            send(clientId, type, data);
        } else {
            emit(Emission.To.CLIENT, clientId, type, data);
        }
    }

    /** Sends to a client that is known to be in this process, if it is anywhere. */
    void send(String clientId, String type, @Nullable Object data) {
        check(type);
        deliver(Emission.To.CLIENT, clientId, type, data, writer::writeValueAsBytes);
    }

    private void emit(Emission.To to, String name, String type, @Nullable Object data) {
        check(type);
        if (relay == null) {
            deliver(to, name, type, data, writer::writeValueAsBytes);
            return;
        }
        Emission emission = new Emission(path, to, name, type, writer.writeValueAsBytes(data));
        deliver(emission);
        relay.publish(Emission.SUBJECT, emission.encode());
    }

    /** Gives an event to the clients in this process. */
    void deliver(Emission emission) {
        deliver(emission.to(), emission.name(), emission.type(), emission, same -> emission.data());
    }

    private void deliver(
            Emission.To to, String name, String type, @Nullable Object data, Function<Object, byte[]> json) {
        switch (to) {
            case EVERYONE -> deliver(clients.values(), Session::isListening, type, data, json);
            case ROOM -> deliver(rooms.members(name), Session::isListening, type, data, json);
            case USER -> deliver(users.members(name), session -> true, type, data, json);
            case CLIENT -> deliver(Stream.ofNullable(clients.get(name)).toList(), session -> true, type, data, json);
        }
    }

    private static void check(String type) {
        String objection = FrameTypes.objectionTo(type);
        if (objection != null) {
            throw new IllegalArgumentException(objection);
        }
    }

    private static void deliver(
            Collection<Session> receivers,
            Predicate<Session> admitted,
            String type,
            @Nullable Object data,
            Function<Object, byte[]> json) {
        Iterator<Session> first = receivers.iterator();
        if (!first.hasNext()) {
            return;
        }
        SocketFrame frame = first.next().outbox().frameOf(Frames.of(type, null, data, json));
        try {
            receivers.stream()
                    .filter(admitted)
                    .forEach(receiver -> receiver.outbox().send(frame.share()));
        } finally {
            frame.release();
        }
    }
}
