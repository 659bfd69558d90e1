package org.towtank.numerics;

import java.util.Arrays;

/**
 * Reads a channel between its samples, by Lagrange interpolation through eight. A sine of eight samples a period keeps
 * 99.98 % of its amplitude, where a straight line between neighbours would keep 92 %.
 */
public final class TimeShift {
    private static final int MOST_ON_EACH_SIDE = 4;
    /** Of a step. Times closer than this are the same time. */
    private static final double ROUNDING = 1e-6;

    private final double[] values;
    private final double[] times;
    private final double[] nodes = new double[2 * MOST_ON_EACH_SIDE];
    private final double[] weights = new double[2 * MOST_ON_EACH_SIDE];
    private int weighted;

    private TimeShift(double[] values, double[] times) {
        this.values = values;
        this.times = times;
    }

    /**
     * The values that were recorded {@code delay} after each time. It is NaN where that falls outside the record, into a
     * gap, or beside a NaN.
     *
     * @param times increasing, or NaN
     * @param longestStep a longer one is a gap
     */
    public static double[] earlier(double[] values, double[] times, double delay, double longestStep) {
        return sampled(values, times, times, delay, longestStep, MOST_ON_EACH_SIDE);
    }

    /** The values at other increasing times, which may be closer together but not further apart. NaN as for {@link #earlier}. */
    public static double[] at(double[] values, double[] times, double[] others, double longestStep) {
        return sampled(values, times, others, 0, longestStep, MOST_ON_EACH_SIDE);
    }

    /** The same by straight lines, which neither ring at a jump nor swing between unevenly spaced samples. */
    public static double[] straightAt(double[] values, double[] times, double[] others, double longestStep) {
        return sampled(values, times, others, 0, longestStep, 1);
    }

    private static double[] sampled(
            double[] values, double[] times, double[] others, double delay, double longestStep, int mostOnEachSide) {
        var shift = new TimeShift(values, times);
        double[] shifted = new double[others.length];
        Arrays.fill(shifted, Double.NaN);
        int row = 0;
        for (int first = 0, last; first < values.length; first = last + 1) {
            last = first;
            if (!shift.isKnown(first)) {
                continue;
            }
            while (last + 1 < values.length
                    && shift.isKnown(last + 1)
                    && times[last + 1] - times[last] <= longestStep) {
                last++;
            }
            double slack = ROUNDING * longestStep;
            for (int below = first; row < others.length && !(others[row] + delay > times[last] + slack); row++) {
                double wanted = others[row] + delay;
                while (below < last && times[below + 1] <= wanted + slack) {
                    below++;
                }
                if (Math.abs(wanted - times[below]) <= slack) {
                    shifted[row] = values[below];
                } else if (wanted > times[below]) {
                    int side = Math.min(mostOnEachSide, Math.min(below - first + 1, last - below));
                    shifted[row] = shift.interpolated(wanted, below + 1 - side, 2 * side, slack);
                }
            }
        }
        return shifted;
    }

    private boolean isKnown(int row) {
        return Double.isFinite(values[row]) && Double.isFinite(times[row]);
    }

    /** With evenly spaced samples, the weights of the sample before serve again. */
    private double interpolated(double time, int first, int count, double slack) {
        boolean isAsBefore = count == weighted;
        for (int i = 0; i < count && isAsBefore; i++) {
            isAsBefore = Math.abs(times[first + i] - time - nodes[i]) <= slack;
        }
        if (!isAsBefore) {
            weigh(time, first, count);
        }
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += weights[i] * (values[first + i] - values[first]);
        }
        return values[first] + sum;
    }

    private void weigh(double time, int first, int count) {
        weighted = count;
        for (int i = 0; i < count; i++) {
            nodes[i] = times[first + i] - time;
        }
        for (int i = 0; i < count; i++) {
            weights[i] = 1;
            for (int j = 0; j < count; j++) {
                weights[i] *= j == i ? 1 : nodes[j] / (nodes[j] - nodes[i]);
            }
        }
    }
}
