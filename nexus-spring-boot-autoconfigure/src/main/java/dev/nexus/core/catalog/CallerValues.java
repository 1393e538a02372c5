package dev.nexus.core.catalog;

import dev.nexus.Identity;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Makes the slots of parameters that follow from who is calling, which may be in an {@code Optional} or a Mono. */
public final class CallerValues {

    private CallerValues() {}

    public static Class<?> heldBy(HandlerParameter parameter) {
        return isMono(parameter) ? parameter.type().getGeneric(0).toClass() : parameter.heldClass();
    }

    /** Only a parameter that is declared never to be null turns anonymous callers away. */
    public static Slot slot(HandlerParameter parameter, Function<@Nullable Identity, @Nullable Object> value) {
        if (isMono(parameter)) {
            return new Slot.OfCaller(identity -> Mono.justOrEmpty(value.apply(identity)), true);
        }
        if (parameter.isOptional()) {
            return new Slot.OfCaller(identity -> Optional.ofNullable(value.apply(identity)), true);
        }
        return new Slot.OfCaller(
                value,
                parameter.declaration().nullable()
                        && !parameter.type().toClass().isPrimitive());
    }

    private static boolean isMono(HandlerParameter parameter) {
        return parameter.type().toClass() == Mono.class;
    }
}
