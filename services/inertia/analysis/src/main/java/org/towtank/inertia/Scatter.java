package org.towtank.inertia;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/** Measures of how repeated determinations differ. */
public final class Scatter {
    private static final double DEVIATIONS_PER_MEDIAN = 1.4826;

    /** The share of a normal distribution below two standard deviations. */
    private static final double CONFIDENCE = 0.97725;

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

    /**
     * The uncertainty of a result whose runs have their own noise and may differ by more. If they do, only their few
     * differences tell by how much, and Student's factor keeps 95 % within two standard deviations.
     *
     * @param noise the uncertainty that the records' noise accounts for
     * @param between the uncertainty from comparing the runs
     */
    public static double ofRuns(double noise, double between, int runs) {
        if (between <= noise) {
            return noise;
        }
        return isBeyondNoise(noise, between, runs) ? between * studentFactor(runs) : between;
    }

    /** Whether so many runs differ by more than their noise can account for. */
    public static boolean isBeyondNoise(double noise, double between, int runs) {
        int freedom = runs - 1;
        double limit = new ChiSquaredDistribution(freedom).inverseCumulativeProbability(CONFIDENCE) / freedom;
        return between * between >= limit * noise * noise;
    }

    /** What an uncertainty from the differences of so many runs must be multiplied by. */
    public static double studentFactor(int runs) {
        return new TDistribution(runs - 1).inverseCumulativeProbability(CONFIDENCE) / 2;
    }

    public static double inQuadrature(double... parts) {
        return Math.sqrt(StatUtils.sumSq(parts));
    }
}
