package org.towtank.numerics;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds numbers that no sensor measured: the markers that instruments write for no signal, and a few samples far beyond
 * all the rest. A real peak has flanks that join it to the rest, and a step lasts.
 */
public enum ImpossibleValues {
    /** A time series of something that varies smoothly. */
    IN_SIGNAL(100, 50),
    /** Separate points, of which one may well be much larger than the others. */
    IN_POINTS(1e4, 1000),
    /** Anything may stand alone, as a trigger's pulse does, or the one loaded row of a balance's component. */
    MARKERS_ONLY(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** SCPI instruments write 9.9e37, and others the largest float. */
    private static final double OVERFLOW = 1e30;

    private static final double MILLION = 1e6;
    private static final double SMALLEST_MARKER = 999;
    /** How many times the rest's size, for samples that differ among themselves as measured ones do. */
    private static final double FAR_IF_VARIED = 1000;

    private static final double FEW = 0.01;
    private static final int FEWEST_OTHERS = 7;

    private final double smallest;
    private final double far;

    /**
     * @param smallest nothing of a smaller size is impossible, since the rest may be mere rounding
     * @param far how many times the rest's size one value must be
     */
    ImpossibleValues(double smallest, double far) {
        this.smallest = smallest;
        this.far = far;
    }

    /** The rows of the impossible values. A sound column costs little more than one pass. */
    public BitSet find(double[] values) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (value < lowest) {
                lowest = value;
            }
            if (value > highest) {
                highest = value;
            }
        }
        double size = Math.max(-lowest, highest);
        boolean isSuspect =
                isMarker(lowest) || isMarker(highest) || (size >= smallest && fewExceed(size / far, values));
        return isSuspect ? search(values) : new BitSet(0);
    }

    private BitSet search(double[] values) {
        double limit = limit(Arrays.stream(values)
                .filter(value -> Double.isFinite(value) && !isMarker(value))
                .map(Math::abs)
                .sorted()
                .toArray());
        var rest = Arrays.stream(values)
                .filter(value -> Math.abs(value) < limit && !isMarker(value))
                .summaryStatistics();
        var found = new BitSet();
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            if (isMarker(value)) {
                found.set(
                        row,
                        rest.getCount() == 0
                                ? isCertain(value) || (values.length > 2 && !isAlsoUsual(value))
                                : standsApart(value, rest.getMin(), rest.getMax()));
            } else if (Double.isFinite(value) && Math.abs(value) >= limit) {
                found.set(row);
            }
        }
        return found;
    }

    /** The least size above the lowest wide gap that leaves only a few sizes above it. */
    private double limit(double[] sizes) {
        for (int i = Math.max(FEWEST_OTHERS, sizes.length - few(sizes.length)); i < sizes.length; i++) {
            double ratio = sizes[i] == sizes[sizes.length - 1] ? far : Math.max(far, FAR_IF_VARIED);
            if (sizes[i] >= smallest && sizes[i - 1] > 0 && sizes[i] > ratio * sizes[i - 1]) {
                return sizes[i];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** A signal may pass through a marker's value, which then lies among or next to the others. */
    private static boolean standsApart(double marker, double lowest, double highest) {
        double gap = Math.max(lowest - marker, marker - highest);
        double span = highest - lowest;
        return isAlsoUsual(marker)
                ? span > 0 && gap > 10 * span && gap > 0.5 * Math.abs(marker)
                : gap > 0.25 * span && gap > 0.1 * Math.abs(marker);
    }

    private static boolean isCertain(double marker) {
        return Math.abs(marker) >= OVERFLOW || marker == -MILLION;
    }

    /** A sound column may well end at 999 or at a million. */
    private static boolean isAlsoUsual(double marker) {
        return Math.abs(marker) < 1000 || marker == MILLION;
    }

    /** An overflow, a million, or all nines, as in 9999 and −999.99. */
    private static boolean isMarker(double value) {
        double size = Math.abs(value);
        if (!(size >= SMALLEST_MARKER) || Double.isInfinite(size)) {
            return false;
        }
        if (size >= OVERFLOW || size == MILLION) {
            return true;
        }
        double power = 1000;
        while (power < size) {
            power *= 10;
        }
        for (double last = 1; last > 5e-4 && size < power; last /= 10) {
            if (size == (float) (power - last) || Math.abs(power - last - size) < 1e-6) {
                return true;
            }
        }
        return false;
    }

    /** Whether only a few values exceed this size. A sound column soon shows more, which ends the count. */
    private static boolean fewExceed(double size, double[] values) {
        int left = few(values.length);
        for (int row = 0; row < values.length && left >= 0; row++) {
            if (Math.abs(values[row]) > size) {
                left--;
            }
        }
        return left >= 0;
    }

    private static int few(int among) {
        return (int) Math.max(among < 30 ? 1 : 3, FEW * among);
    }
}
