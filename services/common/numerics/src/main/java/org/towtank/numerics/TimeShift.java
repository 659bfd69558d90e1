package org.towtank.numerics;

import java.util.Arrays;

/**
 * Takes a channel's lag out by Lagrange interpolation through eight samples. A sine of eight samples a period keeps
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
        var shift = new TimeShift(values, times);
        double[] shifted = new double[values.length];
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
            for (int below = first; row < values.length && !(times[row] + delay > times[last] + slack); row++) {
                double wanted = times[row] + delay;
                while (below < last && times[below + 1] <= wanted + slack) {
                    below++;
                }
                if (Math.abs(wanted - times[below]) <= slack) {
                    shifted[row] = values[below];
                } else if (wanted > times[below]) {
                    int side = Math.min(MOST_ON_EACH_SIDE, Math.min(below - first + 1, last - below));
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
