package dev.nexus.deploy.internal.peers;

/** The headers that units add to their calls and answers. */
public final class PeerHeaders {

    /** The module that calls. It marks the request as a peer's. */
    public static final String MODULE = "Nexus-Module";

    public static final String TOKEN = "Nexus-Peer-Token";
    public static final String CLIENT_IP = "Nexus-Client-Ip";

    /** Present if the call has no caller. */
    public static final String SERVICE = "Nexus-Service";

    /** On an answer: the unit's version. */
    public static final String VERSION = "Nexus-Version";

    /** On an answer: the unit turned the peer away, not its caller. */
    public static final String REFUSED = "Nexus-Peer-Refused";

    private PeerHeaders() {}
}
