package dev.nexus.benchmarks.harness;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** The middle and the extremes of some measurements. */
public record Spread(double median, double min, double max) {

    public static Spread of(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        int count = sorted.length;
        return new Spread((sorted[(count - 1) / 2] + sorted[count / 2]) / 2, sorted[0], sorted[count - 1]);
    }

    /** Writes the median and the range, each number in a format such as {@code %.2f}. */
    public String format(String number) {
        return String.format(Locale.ROOT, number + " (" + number + " to " + number + ")", median, min, max);
    }
}
