package dev.nexus.core.unstarted;

/** Why an application cannot be read. The message tells all there is to know, so no stack trace is shown. */
public final class ReadingException extends RuntimeException {

    public ReadingException(String message) {
        super(message);
    }

    public ReadingException(String message, Throwable cause) {
        super(message, cause);
    }
}
