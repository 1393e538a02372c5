package dev.nexus.client.internal.dump;

/** A failure whose message tells the developer all there is to know, so that no stack trace is shown. */
final class DumpException extends RuntimeException {

    DumpException(String message) {
        super(message);
    }

    DumpException(String message, Throwable cause) {
        super(message, cause);
    }
}
