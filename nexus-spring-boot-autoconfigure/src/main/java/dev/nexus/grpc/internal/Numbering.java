package dev.nexus.grpc.internal;

import dev.nexus.core.wiring.WiringProblems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The numbers in one message or enum: the pinned ones, and for the rest the lowest that are free, in order. */
final class Numbering {

    private static final int HIGHEST = 536_870_911;
    private static final int FIRST_RESERVED = 19_000;
    private static final int LAST_RESERVED = 19_999;

    private final Map<List<String>, Numbered> byPath = new HashMap<>();

    Numbering(List<Declared> all, WiringProblems problems) {
        Map<Integer, Declared> pinned = new HashMap<>();
        for (Declared one : all) {
            Integer pin = one.pin();
            if (pin != null) {
                checkPin(one, pin, pinned.putIfAbsent(pin, one), problems);
                byPath.put(one.javaPath(), new Numbered(one, pin));
            }
        }
        int last = 0;
        for (Declared one : all) {
            if (one.pin() == null) {
                do {
                    last++;
                } while (pinned.containsKey(last));
                byPath.put(one.javaPath(), new Numbered(one, last));
                if (!one.ordered()) {
                    problems.add(
                            one.where(),
                            "It needs a protobuf number, since Java promises no order for bean properties and subtypes.",
                            "Give it a @ProtoField, with a number that never changes.");
                }
            }
        }
    }

    private static void checkPin(Declared one, int pin, @Nullable Declared rival, WiringProblems problems) {
        if (pin < 1 || pin > HIGHEST || (pin >= FIRST_RESERVED && pin <= LAST_RESERVED)) {
            problems.add(
                    one.where(),
                    "Protobuf does not allow the number " + pin + ".",
                    "Give @ProtoField a number from 1 to 536870911, outside 19000 to 19999.");
        } else if (rival != null) {
            problems.add(
                    one.where(),
                    "It has the protobuf number %d, and so has %s.".formatted(pin, rival.where()),
                    "Give the newer of them another @ProtoField.");
        }
    }

    Numbered of(List<String> javaPath) {
        return Objects.requireNonNull(byPath.get(javaPath), javaPath::toString);
    }

    record Numbered(Declared declared, int number) {}
}
