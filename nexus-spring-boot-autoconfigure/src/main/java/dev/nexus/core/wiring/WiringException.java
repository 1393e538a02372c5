package dev.nexus.core.wiring;

import java.util.List;
import java.util.stream.Collectors;

/** Stops start-up. The message holds every problem with its remedy, for places where no failure analyzer runs. */
public final class WiringException extends RuntimeException {

    private final List<WiringProblem> problems;

    public WiringException(List<WiringProblem> problems) {
        super(problems.stream()
                .map(problem -> problem.where() + ": " + problem.what() + " " + problem.remedy())
                .collect(Collectors.joining(System.lineSeparator())));
        this.problems = List.copyOf(problems);
    }

    public List<WiringProblem> problems() {
        return problems;
    }
}
