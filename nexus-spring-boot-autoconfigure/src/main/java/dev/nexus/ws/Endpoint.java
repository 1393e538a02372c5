package dev.nexus.ws;

import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.OperationPipeline;
import java.util.Map;

/**
 * What all connections to one path share.
 *
 * @param handlers by message type
 */
record Endpoint(
        Audience audience,
        Map<String, OperationPipeline> handlers,
        RoomGuards guards,
        Admissions admissions,
        JsonInput json,
        Failures failures,
        NexusWsProperties properties) {}
