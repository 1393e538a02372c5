package dev.nexus.deploy.internal.file;

import dev.nexus.core.wiring.WiringProblems;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds ports that two listeners would open. */
final class PortCheck {

    private final Map<Integer, String> acrossUnits = new HashMap<>();
    private final WiringProblems problems;

    PortCheck(WiringProblems problems) {
        this.problems = problems;
    }

    /** Between units, only ports that are written out count: a variable may have another value in each of them. */
    void add(Unit unit, Setting entry) {
        Map<Integer, String> own = new HashMap<>();
        int main = unit.mainPort();
        claim(own, main, unit.name(), entry.child("port"));
        boolean apart = unit.owns() != null;
        if (apart && isLiteral(entry.child("port"))) {
            claim(acrossUnits, main, unit.name(), entry.child("port"));
        }
        boolean mainIsNamed = false;
        for (Unit.Listener listener : unit.listeners()) {
            int port = listener.portBeside(main);
            if (port == main && listener.scope().equals("public") && !mainIsNamed) {
                mainIsNamed = true;
                continue;
            }
            Setting setting = entry.child("listeners").child(listener.name()).child("port");
            String name = "the listener " + listener.name() + " of " + unit.name();
            if (claim(own, port, name, setting)
                    && apart
                    && isLiteral(setting.isWritten() ? setting : entry.child("port"))) {
                claim(acrossUnits, port, name, setting);
            }
        }
    }

    private static boolean isLiteral(Setting setting) {
        String raw = setting.raw(new WiringProblems());
        return raw != null && !raw.contains("${");
    }

    private boolean claim(Map<Integer, String> taken, int port, String user, Setting setting) {
        String first = port == 0 ? null : taken.putIfAbsent(port, user);
        if (first != null) {
            int free = IntStream.iterate(port + 1, next -> next + 1)
                    .filter(next -> !taken.containsKey(next))
                    .findFirst()
                    .orElseThrow();
            problems.add(
                    setting.where(),
                    "The port %d of %s is also that of %s.".formatted(port, user, first),
                    "Give it another, such as " + free + ".");
        }
        return first == null;
    }
}
