package dev.nexus.core.wiring;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers problems, so that one failed start-up shows all of them. */
public final class WiringProblems {

    private final Set<WiringProblem> problems = new LinkedHashSet<>();

    public void add(String where, String what, String remedy) {
        problems.add(new WiringProblem(where, what, remedy));
    }

    public void addTo(WiringProblems others) {
        others.problems.addAll(problems);
    }

    public List<WiringProblem> all() {
        return List.copyOf(problems);
    }

    public boolean isEmpty() {
        return problems.isEmpty();
    }

    public void throwIfAny() {
        if (!problems.isEmpty()) {
            throw new WiringException(List.copyOf(problems));
        }
    }
}
