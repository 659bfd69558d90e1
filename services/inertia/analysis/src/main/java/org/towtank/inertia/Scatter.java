package org.towtank.inertia;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.stat.StatUtils;

/** Measures of how repeated determinations differ. */
public final class Scatter {
    private static final double DEVIATIONS_PER_MEDIAN = 1.4826;

    /** Runs that differ as their noise makes them do this often show nothing more. Taking every excess for real would widen the intervals of sound data. */
    public static final double CHANCE = 0.1;

    private Scatter() {}

    public static double median(double... values) {
        return StatUtils.percentile(values, 50);
    }

    /** A standard deviation that a few wild values do not move. */
    public static double robustDeviation(double... values) {
        double median = median(values);
        return DEVIATIONS_PER_MEDIAN
                * median(Arrays.stream(values).map(v -> Math.abs(v - median)).toArray());
    }

    /** Of the mean; 0 for a single value. */
    public static double standardError(double... values) {
        return Math.sqrt(StatUtils.variance(values) / values.length);
    }

    /**
     * Whether runs differ by more than their noise accounts for.
     *
     * @param ratio of the variance that their differences show to that which their noise gives
     * @param chance how often noise alone may pass for more
     */
    public static boolean isBeyondNoise(double ratio, double freedom, double noiseFreedom, double chance) {
        return ratio > 1 && new FDistribution(freedom, noiseFreedom).cumulativeProbability(ratio) > 1 - chance;
    }

    public static double inQuadrature(double... parts) {
        return Math.sqrt(StatUtils.sumSq(parts));
    }
}
