package dev.nexus.benchmarks.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The command line. */
public record Options(
        List<String> names,
        int rounds,
        int seconds,
        int connections,
        OptionalInt warmUpSeconds,
        int minutes,
        Optional<Path> otherBuild) {

    public static final String USAGE = """
            Usage: demo/benchmarks/run [option...] [benchmark...]

            Options:
              --rounds=N         measured rounds for each side (5)
              --seconds=N        length of a round (5)
              --connections=N    open connections (64)
              --warm-up=N        warm each side for at most N seconds (150 for REST, 200 for GraphQL)
              --minutes=N        length of the endurance run (10)
              --against=JAR      the absolute path of another build's autoconfigure jar, for "builds"

            Benchmarks, all of them unless some are named:""";

    public static Options parse(List<String> args) {
        List<String> names = new ArrayList<>();
        int rounds = 5;
        int seconds = 5;
        int connections = 64;
        int minutes = 10;
        OptionalInt warmUp = OptionalInt.empty();
        Optional<Path> otherBuild = Optional.empty();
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
                case "--against" -> otherBuild = Optional.of(jar(arg));
                default -> throw new BenchmarkException("There is no option " + arg + "; see --help");
            }
        }
        return new Options(List.copyOf(names), rounds, seconds, connections, warmUp, minutes, otherBuild);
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

    private static Path jar(String arg) {
        Path jar = Path.of(arg.substring(arg.indexOf('=') + 1));
        if (!jar.isAbsolute() || !Files.isRegularFile(jar)) {
            throw new BenchmarkException(arg + " needs the absolute path of a jar after the = sign");
        }
        return jar;
    }

    private static int number(String arg) {
        String value = arg.substring(arg.indexOf('=') + 1);
        if (!value.matches("[1-9][0-9]{0,3}")) {
            throw new BenchmarkException(arg + " needs a number from 1 to 9999 after the = sign");
        }
        return Integer.parseInt(value);
    }
}
