package dev.nexus.core.pipeline;

import dev.nexus.core.catalog.Operation;

/**
 * A bean through which a feature adds a step to pipelines. It is asked once per operation, after all singletons exist.
 */
public interface StepSource {

    Stage stage();

    /** Returns a step that runs before {@code next}, or {@code next} itself if the operation needs none. */
    Step wrap(Operation operation, Step next);

    /** The places in a pipeline, outermost first. Binding, validation and the handler follow the last. */
    enum Stage {
        /** Before anything is known of the caller. */
        ADMISSION,
        IDENTITY,
        /** With the identity known, but before anyone is turned away for it. */
        IDENTIFIED,
        GUARDS,
        /** Reached only by callers who may make the call. */
        PERMITTED,
        MIDDLEWARE
    }
}
