package dev.nexus.core.pipeline;

/**
 * What is known of a call that one module makes to another.
 *
 * @param module the one that calls
 * @param trusted whether it is from this process, or came with the peer token
 * @param clientIp of the client on whose behalf it is made; to be believed only if it is trusted
 * @param service whether it has no caller, and so runs as the service identity; only ever true if it is trusted
 */
public record ModuleCall(String module, boolean trusted, String clientIp, boolean service) {

    /** The attribute under which a request from a peer has it. */
    public static final String ATTRIBUTE = ModuleCall.class.getName();
}
