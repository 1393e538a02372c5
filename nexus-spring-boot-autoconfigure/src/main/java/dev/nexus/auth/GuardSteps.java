package dev.nexus.auth;

import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.ActiveCall;
import dev.nexus.core.pipeline.Step;
import dev.nexus.core.pipeline.StepSource;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** Turns away callers whom an operation's guards do not admit. */
final class GuardSteps implements StepSource {

    private final AccessRules rules;

    GuardSteps(AccessRules rules) {
        this.rules = rules;
    }

    @Override
    public Stage stage() {
        return Stage.GUARDS;
    }

    @Override
    public Step wrap(Operation operation, Step next) {
        AccessRule rule = rules.of(operation);
        if (!rule.required()) {
            return next;
        }
        String forbidden = "This needs the permission" + (rule.permissions().size() == 1 ? " " : "s ")
                + String.join(", ", rule.permissions());
        return call -> {
            Identity identity = call.caller().identity();
            if (identity == null) {
                return Mono.error(challenge(call));
            }
            return rule.permits(identity) ? next.run(call) : Mono.error(NexusException.forbidden(forbidden));
        };
    }

    private static NexusException challenge(ActiveCall call) {
        String refusal = call.caller().refusal();
        if (refusal == null) {
            return NexusException.unauthenticated("Authentication is required");
        }
        call.responseHeaders().set(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
        return NexusException.unauthenticated(refusal);
    }
}
