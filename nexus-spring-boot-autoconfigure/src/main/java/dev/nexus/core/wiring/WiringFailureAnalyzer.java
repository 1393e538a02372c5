package dev.nexus.core.wiring;

import java.util.List;
import java.util.StringJoiner;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Prints the problems as a numbered list, and their remedies under the same numbers. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class WiringFailureAnalyzer extends AbstractFailureAnalyzer<WiringException> {

    @Override
    protected FailureAnalysis analyze(Throwable rootFailure, WiringException cause) {
        List<WiringProblem> problems = cause.problems();
        StringBuilder description = new StringBuilder(
                "Nexus found %d wiring problem%s:%n".formatted(problems.size(), problems.size() == 1 ? "" : "s"));
        StringJoiner action = new StringJoiner(System.lineSeparator());
        for (int i = 0; i < problems.size(); i++) {
            WiringProblem problem = problems.get(i);
            description.append("%n  %d. %s%n     %s".formatted(i + 1, problem.where(), problem.what()));
            action.add("  %d. %s".formatted(i + 1, problem.remedy()));
        }
        return new FailureAnalysis(description.toString(), action.toString(), cause);
    }
}
