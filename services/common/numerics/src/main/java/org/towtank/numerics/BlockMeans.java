package org.towtank.numerics;

import java.util.Arrays;

/** A record in outline: the means of consecutive blocks of its samples. Ranges of blocks exclude their end. */
final class BlockMeans {
    /** The median size of the difference of two normal variables, in their standard deviations. */
    private static final double MEDIAN_DIFFERENCE = 0.954;

    private final int samples;
    private final double[] means;

    private BlockMeans(int samples, double[] means) {
        this.samples = samples;
        this.means = means;
    }

    /** NaN is passed over, and a block of nothing else takes its neighbour's mean. */
    static BlockMeans of(double[] values, int count) {
        var blocks = new BlockMeans(values.length, new double[count]);
        double known = 0;
        for (int block = 0; block < count; block++) {
            double sum = 0;
            int used = 0;
            for (int row = blocks.firstRow(block), end = blocks.firstRow(block + 1); row < end; row++) {
                if (Double.isFinite(values[row])) {
                    sum += values[row];
                    used++;
                }
            }
            blocks.means[block] = sum / used;
            known = used > 0 ? sum / used : known;
        }
        for (int block = count - 1; block >= 0; block--) {
            known = Double.isNaN(blocks.means[block]) ? known : blocks.means[block];
            blocks.means[block] = known;
        }
        return blocks;
    }

    /** The same record in fewer blocks, in which vibration and brief noise have averaged out. */
    BlockMeans coarser(int count) {
        return of(means, Math.min(count, means.length));
    }

    int count() {
        return means.length;
    }

    double at(int block) {
        return means[block];
    }

    int firstRow(int block) {
        return (int) ((long) samples * block / means.length);
    }

    double mean(int from, int to) {
        double sum = 0;
        for (int block = from; block < to; block++) {
            sum += means[block];
        }
        return sum / (to - from);
    }

    double range(int from, int to) {
        double lowest = means[from];
        double highest = lowest;
        for (int block = from; block < to; block++) {
            lowest = Math.min(lowest, means[block]);
            highest = Math.max(highest, means[block]);
        }
        return highest - lowest;
    }

    double range() {
        return range(0, count());
    }

    /** The largest distance from zero. */
    double size() {
        double size = 0;
        for (double mean : means) {
            size = Math.max(size, Math.abs(mean));
        }
        return size;
    }

    /** The standard deviation of one mean, from the differences of neighbours, to which a few steps add nothing. */
    double noise(int from, int to) {
        double[] steps = new double[to - from - 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = Math.abs(means[from + i + 1] - means[from + i]);
        }
        Arrays.sort(steps);
        return steps.length == 0 ? 0 : steps[steps.length / 2] / MEDIAN_DIFFERENCE;
    }

    double noise() {
        return noise(0, count());
    }
}
