package dev.nexus.ws;

import dev.nexus.Identity;
import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.pipeline.Authenticator;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.OperationPipeline;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What all connections to one path share.
 *
 * @param handlers by message type
 * @param listeners who may receive broadcasts; null if anonymous connections may too
 */
record Endpoint(
        Audience audience,
        Map<String, OperationPipeline> handlers,
        Authenticator authenticator,
        @Nullable Predicate<Identity> listeners,
        RoomGuards guards,
        Admissions admissions,
        JsonInput json,
        Failures failures,
        NexusWsProperties properties) {}
