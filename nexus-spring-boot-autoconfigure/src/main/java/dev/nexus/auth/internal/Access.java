package dev.nexus.auth.internal;

import dev.nexus.Identity;
import dev.nexus.core.catalog.Operation;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers for other features what an operation's guards would. */
@FunctionalInterface
public interface Access {

    /** Returns the test of who may call the operation; null stands for an anonymous caller. */
    Predicate<@Nullable Identity> callersOf(Operation operation);
}
