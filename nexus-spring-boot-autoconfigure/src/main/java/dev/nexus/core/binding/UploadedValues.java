package dev.nexus.core.binding;

import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Presence;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Hands uploaded files to a parameter, in whatever it holds them in. */
final class UploadedValues {

    private UploadedValues() {}

    static @Nullable Object of(Slot.Upload slot, Sources sources, Faults faults) {
        List<?> files = sources.uploads(slot.argument().name());
        WirePath path = WirePath.ROOT.key(slot.argument().name());
        if (files.isEmpty() && slot.argument().presence() == Presence.ALWAYS) {
            faults.unreadable(path, "is required, as a file in a multipart body");
        } else if (files.size() > 1 && !slot.many()) {
            faults.unreadable(path, "must be one file");
        }
        Class<?> declared = slot.declared();
        if (declared.isArray()) {
            return files.toArray((Object[]) Array.newInstance(slot.file(), 0));
        }
        if (slot.many()) {
            return declared == Flux.class ? Flux.fromIterable(files) : files;
        }
        Object first = files.isEmpty() ? null : files.get(0);
        if (declared == Mono.class) {
            return Mono.justOrEmpty(first);
        }
        return declared == Optional.class ? Optional.ofNullable(first) : first;
    }
}
