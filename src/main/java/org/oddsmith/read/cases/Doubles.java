package org.oddsmith.read.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing column of numbers, in blocks so that growth copies nothing. It takes no room while they are all the same, as counts mostly are. */
final class Doubles {
    private static final int BLOCK = 1 << 12;

    private final List<double[]> blocks = new ArrayList<>();
    private double[] last = {};
    private int filled;
    private double first;
    private int repeats;

    void add(double value) {
        if (filled < last.length) {
            last[filled++] = value;
        } else {
            begin(value);
        }
    }

    private void begin(double value) {
        if (blocks.isEmpty() && (repeats == 0 || Double.compare(value, first) == 0)) {
            first = value;
            repeats++;
        } else {
            last = new double[BLOCK];
            last[0] = value;
            filled = 1;
            blocks.add(last);
        }
    }

    boolean areAll(double value) {
        return blocks.isEmpty() && first == value;
    }

    /** Returns the numbers, and keeps no other copy. Nothing may be added afterwards. */
    double[] toArray() {
        if (repeats > 0) {
            double[] all = new double[repeats + (blocks.isEmpty() ? 0 : (blocks.size() - 1) * BLOCK + filled)];
            Arrays.fill(all, 0, repeats, first);
            for (int at = repeats, block = 0; at < all.length; at += BLOCK) {
                System.arraycopy(blocks.get(block++), 0, all, at, Math.min(BLOCK, all.length - at));
            }
            blocks.clear();
            blocks.add(all);
            last = all;
            repeats = 0;
        }
        return last;
    }
}
