package org.towtank.campaign.data;

import java.util.Arrays;
import java.util.OptionalInt;
import org.hipparchus.stat.StatUtils;
import org.towtank.events.Channel;

/** Finds where a channel ran into the end of its range. */
final class Clipping {
    private static final int FEWEST_AT_EXTREME = 5;
    private static final int FEWEST_LEVELS = 20;

    private Clipping() {}

    /** The card's own range tells if it is known. Otherwise, for a load, samples that pile up at its extreme do. */
    static OptionalInt firstClipped(Binding.Column column, double[] stored) {
        Channel channel = column.channel();
        boolean isLoad = column.quantity().role() == Quantity.Role.LOAD;
        if (channel.getLowest() != null && channel.getHighest() != null) {
            return firstAtLimit(stored, channel.getLowest(), channel.getHighest(), isLoad);
        }
        if (!isLoad) {
            return OptionalInt.empty();
        }
        OptionalInt above = firstOfPile(stored, 1);
        return above.isPresent() ? above : firstOfPile(stored, -1);
    }

    /** A tachometer rests at the zero of a one-sided range, and a switch is meant to be at one end or the other. */
    private static OptionalInt firstAtLimit(double[] stored, double lowest, double highest, boolean isLoad) {
        double margin = 1e-4 * (highest - lowest);
        double floor = lowest == 0 && !isLoad ? Double.NEGATIVE_INFINITY : lowest + margin;
        for (int i = 0; i < stored.length; i++) {
            if (stored[i] <= floor || stored[i] >= highest - margin) {
                return !isLoad && isSwitch(stored) ? OptionalInt.empty() : OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    private static boolean isSwitch(double[] stored) {
        double low = StatUtils.min(stored);
        double high = StatUtils.max(stored);
        long between = Arrays.stream(stored)
                .filter(value -> Math.min(value - low, high - value) > 0.1 * (high - low))
                .count();
        return high - low > 0.5 * Math.abs(high) && between < stored.length / 100.0;
    }

    /** A coarse converter also repeats its extreme, but then repeats the level next to it more often still. */
    private static OptionalInt firstOfPile(double[] stored, int sign) {
        double extreme = Double.NEGATIVE_INFINITY;
        double next = Double.NEGATIVE_INFINITY;
        int atExtreme = 0;
        int atNext = 0;
        int first = 0;
        for (int i = 0; i < stored.length; i++) {
            double value = sign * stored[i];
            if (value < next) {
                continue;
            }
            if (value > extreme) {
                next = extreme;
                atNext = atExtreme;
                extreme = value;
                atExtreme = 1;
                first = i;
            } else if (value == extreme) {
                atExtreme++;
            } else if (value > next) {
                next = value;
                atNext = 1;
            } else if (value == next) {
                atNext++;
            }
        }
        boolean piled = atExtreme >= Math.max(FEWEST_AT_EXTREME, stored.length / 200) && atExtreme > 4 * atNext;
        return piled && extreme != 0 && isLively(stored, stored[first]) ? OptionalInt.of(first) : OptionalInt.empty();
    }

    /** A computed or heavily filtered load also stays at one value, but comes to it once and smoothly. */
    private static boolean isLively(double[] stored, double extreme) {
        int visits = 0;
        int turns = 0;
        for (int i = 1; i + 1 < stored.length; i++) {
            visits += stored[i] == extreme && stored[i - 1] != extreme ? 1 : 0;
            turns += (stored[i] - stored[i - 1]) * (stored[i + 1] - stored[i]) < 0 ? 1 : 0;
        }
        return (visits > 1 || turns >= FEWEST_LEVELS)
                && Arrays.stream(stored).distinct().limit(FEWEST_LEVELS).count() == FEWEST_LEVELS;
    }
}
