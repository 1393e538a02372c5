package dev.nexus.benchmarks.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The command line. */
public record Options(
        List<String> names, int rounds, int seconds, int connections, OptionalInt warmUpSeconds, int minutes) {

    public static final String USAGE = """
            Usage: demo/benchmarks/run [option...] [benchmark...]

            Options:
              --rounds=N         measured rounds for each side (5)
              --seconds=N        length of a round (5)
              --connections=N    open connections (64)
              --warm-up=N        warm each side for at most N seconds (150 for REST, 200 for GraphQL)
              --minutes=N        length of the endurance run (10)

            Benchmarks, all of them unless some are named:""";

    public static Options parse(List<String> args) {
        List<String> names = new ArrayList<>();
        int rounds = 5;
        int seconds = 5;
        int connections = 64;
        int minutes = 10;
        OptionalInt warmUp = OptionalInt.empty();
        for (String arg : args) {
            if (!arg.startsWith("-")) {
                names.add(arg);
                continue;
            }
            switch (arg.split("=", 2)[0]) {
                case "--rounds" -> rounds = number(arg);
                case "--seconds" -> seconds = number(arg);
                case "--connections" -> connections = number(arg);
                case "--minutes" -> minutes = number(arg);
                case "--warm-up" -> warmUp = OptionalInt.of(number(arg));
                default -> throw new BenchmarkException("There is no option " + arg + "; see --help");
            }
        }
        return new Options(List.copyOf(names), rounds, seconds, connections, warmUp, minutes);
    }

    public List<Benchmark> choose(List<Benchmark> all) {
        if (names.isEmpty()) {
            return all;
        }
        return names.stream()
                .map(name -> all.stream()
                        .filter(benchmark -> benchmark.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new BenchmarkException("There is no benchmark " + name + "; see --help")))
                .toList();
    }

    private static int number(String arg) {
        String value = arg.substring(arg.indexOf('=') + 1);
        if (!value.matches("[1-9][0-9]{0,3}")) {
            throw new BenchmarkException(arg + " needs a number from 1 to 9999 after the = sign");
        }
        return Integer.parseInt(value);
    }
}
