package dev.nexus.server.internal.socket;

/** A frame in the form that its host sends. Whoever has one writes it or releases it. */
public interface SocketFrame {

    /** Returns the size of its payload in bytes. */
    int size();

    /** Returns a frame for one more receiver, which shares this one's bytes. */
    default SocketFrame share() {
        return this;
    }

    default void release() {}
}
