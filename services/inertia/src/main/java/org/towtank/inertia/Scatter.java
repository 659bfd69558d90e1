package org.towtank.inertia;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/** Measures of how repeated determinations differ. */
public final class Scatter {
    private static final double DEVIATIONS_PER_MEDIAN = 1.4826;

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

    /** The standard uncertainty of an estimate, from its values with one group of the data left out in turn. */
    public static double jackknife(double... replicates) {
        return Math.sqrt(StatUtils.populationVariance(replicates) * (replicates.length - 1));
    }

    public static double inQuadrature(double... parts) {
        return Math.sqrt(StatUtils.sumSq(parts));
    }
}
