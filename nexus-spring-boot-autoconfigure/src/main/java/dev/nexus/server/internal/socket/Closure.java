package dev.nexus.server.internal.socket;

/** What a close frame says. */
public record Closure(int code, String reason) {

    public static final Closure NORMAL = new Closure(1000, "");
    public static final Closure SERVER_ERROR = new Closure(1011, "Internal server error");

    public static Closure tooBig(int limit) {
        return new Closure(1009, "A message can have at most " + limit + " bytes");
    }

    /** Tells whether a frame may carry this code. */
    public static boolean isCode(int code) {
        return (code >= 1000 && code <= 1003) || (code >= 1007 && code <= 1014) || (code >= 3000 && code <= 4999);
    }
}
