package dev.nexus.core.wiring;

/**
 * One reason why the application cannot start.
 *
 * @param where the class and method, property, or file and line
 * @param what a sentence that says what is wrong
 * @param remedy a sentence that says what to do
 */
public record WiringProblem(String where, String what, String remedy) {}
