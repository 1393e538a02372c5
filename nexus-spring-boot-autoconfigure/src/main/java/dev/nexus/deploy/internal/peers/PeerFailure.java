package dev.nexus.deploy.internal.peers;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;

/**
 * What operators need to know of a failed call: the URL, the cause and a hint. Clients see only the exception that this
 * is the cause of.
 */
public final class PeerFailure extends RuntimeException {

    private final ErrorCode code;
    private final String what;
    private final String hint;

    public PeerFailure(ErrorCode code, String what, String hint) {
        super(what + ". " + hint, null, false, false);
        this.code = code;
        this.what = what;
        this.hint = hint;
    }

    /** Returns the same, said of one request. */
    PeerFailure about(String request) {
        return new PeerFailure(code, request + " " + what, hint);
    }

    String hint() {
        return hint;
    }

    NexusException forClients() {
        return new NexusException(
                code,
                code == ErrorCode.TIMEOUT
                        ? "A service that this call needs took too long"
                        : "A service that this call needs is unavailable",
                this);
    }
}
