package dev.nexus.core.catalog;

import dev.nexus.Transport;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Recognises a parameter that takes one uploaded file or several. */
record Uploads(Class<?> file) implements SpecialParameter {

    private static final Set<Class<?>> HOLDERS = Set.of(Optional.class, Mono.class, List.class, Flux.class);

    @Override
    public @Nullable Slot read(HandlerParameter parameter) {
        Class<?> declared = parameter.type().toClass();
        Class<?> held = HOLDERS.contains(declared)
                ? parameter.type().getGeneric(0).toClass()
                : declared.isArray() ? declared.getComponentType() : declared;
        if (held != file) {
            return null;
        }
        parameter.requireTransports(file, Set.of(Transport.REST), "Take files in a handler that has only @AsRest.");
        WireType type =
                Slot.Upload.takesMany(declared) ? new WireType.ListOf(new TypeUse(Scalar.FILE, false)) : Scalar.FILE;
        boolean nullable = parameter.isOptional() || parameter.declaration().nullable();
        return new Slot.Upload(parameter.argument(new TypeUse(type, nullable)), file, declared);
    }
}
