package org.towtank.campaign.data;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.towtank.events.Channel;

/** Finds where a channel ran into the end of its range. */
final class Clipping {
    private static final int FEWEST_AT_EXTREME = 5;
    private static final int FEWEST_LEVELS = 20;

    private Clipping() {}

    /** The card's own range tells if it is known. Otherwise, for a load, samples that pile up at its extreme do. */
    static OptionalInt firstClipped(Binding.Column column, double[] stored) {
        Channel channel = column.channel();
        if (channel.getLowest() != null && channel.getHighest() != null) {
            double margin = 1e-4 * (channel.getHighest() - channel.getLowest());
            double lowest = channel.getLowest() + margin;
            double highest = channel.getHighest() - margin;
            return IntStream.range(0, stored.length)
                    .filter(i -> stored[i] <= lowest || stored[i] >= highest)
                    .findFirst();
        }
        if (column.quantity().role() != Quantity.Role.LOAD) {
            return OptionalInt.empty();
        }
        OptionalInt above = firstOfPile(stored, 1);
        return above.isPresent() ? above : firstOfPile(stored, -1);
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
        return piled && Arrays.stream(stored).distinct().limit(FEWEST_LEVELS).count() == FEWEST_LEVELS
                ? OptionalInt.of(first)
                : OptionalInt.empty();
    }
}
