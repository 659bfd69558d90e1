package org.towtank.extrapolation.tows;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.StudentT;

/**
 * The standard deviations that a point states or its record shows, as shares of its resistance and of its speed.
 *
 * @param degreesOfFreedom infinite if it is stated
 */
public record Noise(double ofResistance, double ofSpeed, double degreesOfFreedom) {
    /** High, since runs usually differ by more than their records show, and a few points seldom prove it. */
    private static final double CHANCE = 0.25;

    /** C_T goes with R/V². */
    public double ofCoefficient() {
        return Math.hypot(ofResistance, 2 * ofSpeed);
    }

    /** Whether points whose own noise has this variance would often scatter as much as they do, by the χ² test. */
    public static boolean explains(double ownVariance, double scatterVariance, double degreesOfFreedom) {
        return ownVariance > 0
                && new ChiSquaredDistribution(degreesOfFreedom)
                                .cumulativeProbability(degreesOfFreedom * scatterVariance / ownVariance)
                        < 1 - CHANCE;
    }

    /** The error of an answer that independent points move with these slopes, per share of their C_T. */
    public static Estimate sum(double[] slopes, List<Noise> noises) {
        List<Estimate.Part> parts = IntStream.range(0, slopes.length)
                .filter(i -> slopes[i] != 0)
                .mapToObj(i -> new Estimate.Part(
                        ErrorSource.scatter(noises.get(i).degreesOfFreedom),
                        new double[] {slopes[i] * noises.get(i).ofCoefficient()}))
                .toList();
        return Estimate.of(
                0,
                Math.sqrt(parts.stream().mapToDouble(Estimate.Part::variance).sum()),
                StudentT.effectiveDegreesOfFreedom(parts));
    }
}
