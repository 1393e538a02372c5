package dev.nexus.benchmarks.http;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Warms applications on one connection, then in turns under full load until their throughput stops rising. On a small
 * machine the load starves the JIT compiler, and a slow plateau would pass for flat: hence the least time.
 */
record WarmUp(int lightSeconds, int minFullSeconds, int maxFullSeconds) {

    private static final int WINDOW_SECONDS = 5;
    private static final double FLAT_GROWTH = 1.05;

    static WarmUp within(int seconds) {
        int light = seconds * 2 / 3;
        return new WarmUp(light, 0, seconds - light);
    }

    /** Returns whether each throughput was flat at the end. */
    boolean run(List<Load> loads, int connections) throws IOException, InterruptedException {
        List<List<Double>> rates = new ArrayList<>();
        for (Load load : loads) {
            rates.add(new ArrayList<>());
            if (lightSeconds > 0) {
                load.rate(1, lightSeconds);
            }
        }
        boolean flat = false;
        for (int done = 0; done < maxFullSeconds && (done < minFullSeconds || !flat); done += WINDOW_SECONDS) {
            for (int side = 0; side < loads.size(); side++) {
                rates.get(side).add(loads.get(side).rate(connections, Math.min(WINDOW_SECONDS, maxFullSeconds - done)));
            }
            flat = rates.stream().allMatch(WarmUp::isFlat);
        }
        return flat;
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
