package dev.nexus.server.internal;

/** What a listener serves beside the application's routes, the probes and the client's files. */
public enum ListenerScope {
    /** Nothing more. */
    PUBLIC(0),
    /** The unit's name and version, for peers. */
    INTERNAL(2000),
    /** Everything, and so the dashboard. */
    ADMIN(1000);

    private final int offset;

    ListenerScope(int offset) {
        this.offset = offset;
    }

    /** Returns the port of a listener that states none. Beside a random main port it is random too. */
    public int defaultPort(int main) {
        return main == 0 ? 0 : main + offset;
    }
}
