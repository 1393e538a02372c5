package dev.nexus.core.wiring;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggests what a misspelt name was meant to be. */
public final class Nearest {

    private static final int COMPARED = 100;

    private Nearest() {}

    /** Returns one or two sentences that name the nearest valid name, and all of them. */
    public static String remedy(String given, Collection<String> valid) {
        String start = given.substring(0, Math.min(given.length(), COMPARED)).toLowerCase(Locale.ROOT);
        return valid.stream()
                .min(Comparator.comparingInt(name -> distance(start, name.toLowerCase(Locale.ROOT))))
                .map(nearest -> "Did you mean '" + nearest + "'?"
                        + (valid.size() > 1 ? " The choices are " + String.join(", ", valid) + "." : ""))
                .orElse("There is none to choose from.");
    }

    private static int distance(String one, String other) {
        int[] above = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int[] row = new int[above.length];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = above[j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replaced, Math.min(above[j], row[j - 1]) + 1);
            }
            above = row;
        }
        return above[other.length()];
    }
}
