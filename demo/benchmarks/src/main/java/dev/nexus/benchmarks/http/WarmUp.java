package dev.nexus.benchmarks.http;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Warms an application on one connection, then under full load until its throughput stops rising. Full load from the
 * start would starve the JIT compiler on a small machine, and the slow plateau that follows would pass for flat.
 */
record WarmUp(int lightSeconds, int maxFullSeconds) {

    private static final int WINDOW_SECONDS = 5;
    private static final double FLAT_GROWTH = 1.05;

    static WarmUp within(int seconds) {
        int light = seconds * 2 / 3;
        return new WarmUp(light, seconds - light);
    }

    /** Returns whether the throughput was flat at the end. */
    boolean run(Load load, int connections) throws IOException, InterruptedException {
        if (lightSeconds > 0) {
            load.rate(1, lightSeconds);
        }
        List<Double> rates = new ArrayList<>();
        for (int left = maxFullSeconds; left > 0 && !isFlat(rates); left -= WINDOW_SECONDS) {
            rates.add(load.rate(connections, Math.min(WINDOW_SECONDS, left)));
        }
        return isFlat(rates);
    }

    /** Two windows must fail to beat the best before them, since a single one may only have been unlucky. */
    private static boolean isFlat(List<Double> rates) {
        int split = rates.size() - 2;
        return split > 0
                && Collections.max(rates.subList(split, rates.size()))
                        <= Collections.max(rates.subList(0, split)) * FLAT_GROWTH;
    }

    interface Load {

        double rate(int connections, int seconds) throws IOException, InterruptedException;
    }
}
