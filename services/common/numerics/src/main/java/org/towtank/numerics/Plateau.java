package org.towtank.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The blocks of a record, from {@code from} up to but not including {@code to}, over which all its loads are level. */
record Plateau(int from, int to) {
    /** Level blocks span at most so many of their mean steps. Noise spans about 4, and a ramp as many as it has blocks. */
    private static final double SPAN_IN_STEPS = 6.5;

    private static final double SHARE_OF_LEVEL = 0.01;
    private static final double SHARE_OF_RANGE = 0.05;

    int length() {
        return to - from;
    }

    /** Those of at least this length, in the record's order. Of two that overlap, the longer counts. */
    static List<Plateau> allOf(List<BlockMeans> loads, int shortest) {
        List<Plateau> found = new ArrayList<>();
        collect(loads, 0, loads.get(0).count(), shortest, found);
        found.sort(Comparator.comparingInt(Plateau::from));
        return found;
    }

    private static void collect(List<BlockMeans> loads, int from, int to, int shortest, List<Plateau> found) {
        double[] ranges = loads.stream().mapToDouble(BlockMeans::range).toArray();
        var longest = new Plateau(from, from);
        boolean[] isLevel = new boolean[to];
        for (int start = from; to - start > longest.length(); start++) {
            Arrays.fill(isLevel, true);
            for (int i = 0; i < ranges.length; i++) {
                strikeUnlevel(loads.get(i), ranges[i], start, isLevel);
            }
            int end = to;
            while (!isLevel[end - 1]) {
                end--;
            }
            longest = end - start > longest.length() ? new Plateau(start, end) : longest;
        }
        if (longest.length() >= shortest) {
            found.add(longest);
            collect(loads, from, longest.from, shortest, found);
            collect(loads, longest.to, to, shortest, found);
        }
    }

    /** @param isLevel for each last block, whether the loads are level from the start to it */
    private static void strikeUnlevel(BlockMeans load, double range, int start, boolean[] isLevel) {
        double lowest = load.at(start);
        double highest = lowest;
        double steps = 0;
        for (int last = start + 1; last < isLevel.length; last++) {
            lowest = Math.min(lowest, load.at(last));
            highest = Math.max(highest, load.at(last));
            steps += Math.abs(load.at(last) - load.at(last - 1));
            double slight = Math.min(SHARE_OF_LEVEL * Math.abs(lowest + highest) / 2, SHARE_OF_RANGE * range);
            isLevel[last] &= highest - lowest <= Math.max(slight, SPAN_IN_STEPS * steps / (last - start));
        }
    }
}
