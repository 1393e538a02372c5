package dev.nexus.deploy.internal.calls;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.deploy.internal.peers.PeerFailure;
import dev.nexus.deploy.internal.peers.PeerRequest;
import dev.nexus.deploy.internal.peers.PeerResponse;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** How one handler is called over HTTP. */
interface WireForm {

    Transport transport();

    /** Makes the request, and takes out of the arguments whatever it cannot carry. */
    PeerRequest request(ObjectNode arguments);

    /** Returns the value in its wire form, or null if there is none. */
    @Nullable
    JsonNode result(PeerResponse response);

    /** Returns the failure for an answer that did not come from the handler. */
    static PeerFailure foreign(int status) {
        String hint = switch (status) {
            case 400 ->
                "A servlet container or Spring Security may refuse a path variable with / \\ ; or %. Take such text in the query or the body. Otherwise check that the URL leads to that unit.";
            case 401, 403 ->
                "A filter turned the call away. Let peers through it, or give them credentials with a PeerCredentials bean.";
            case 404, 405 ->
                "Check that the unit owns the module, and that both have the same prefix for it and the same version.";
            default -> "Check that the URL leads to that unit, and see its log.";
        };
        return new PeerFailure(
                status == 504 ? ErrorCode.TIMEOUT : ErrorCode.UNAVAILABLE,
                "answered " + status + ", but not as its handler does",
                hint);
    }

    static JsonNode parse(PeerResponse response, CallJson json) {
        try {
            return json.read(response.body());
        } catch (NexusException notJson) {
            throw foreign(response.status());
        }
    }
}
