package dev.nexus.server.internal.socket;

/** Is told what happens to a {@link Socket}, on its loop. {@link #onOpen} comes first and {@link #onClosed} last. */
public interface SocketListener {

    void onOpen();

    /** A whole message, which is valid UTF-8 and within the limit. */
    void onText(byte[] utf8);

    /** A whole message, which is within the limit. */
    void onBinary(byte[] bytes);

    /** Gives the answer to a ping, on a host that does not send that itself. */
    void onPing(SocketFrame pong);

    /** The client has sent something, such as a pong, or has read something that was waiting for it. */
    void onSignOfLife();

    void onWritable();

    /** The client has sent a close frame, or the host has ended the connection with this code. */
    void onCloseFrame(int code);

    /** The client has broken a limit or the protocol. */
    void onViolation(Closure closure);

    /** A fault in the server. */
    void onFailure(Throwable failure);

    void onClosed();
}
