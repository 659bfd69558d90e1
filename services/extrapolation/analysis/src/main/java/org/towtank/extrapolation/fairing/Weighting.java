package org.towtank.extrapolation.fairing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The samples with one guess at how their noise differs, and the normal equations that follow from it. */
final class Weighting {
    /** The noise is a share of the resistance, a fixed force, or between the two. */
    private static final double[] FORCE_EXPONENTS = {0, 0.5, 1};
    /** A slope of this weight holds the spline level where all speeds are the same, and is lost among others. */
    private static final double LEVELLING = 1e-7;

    final List<Sample> samples;
    final List<Knots.Basis> bases;
    /** Their geometric mean is one, so that the likelihoods of different weightings can be compared. */
    final double[] weights;

    final BandMatrix normal = new BandMatrix(Knots.COEFFICIENTS);
    final double[] right;
    /** The values' mean, which is taken off for precision. */
    final double level;
    /** The stated noise of a point of weight one. */
    final double stated;

    /** From 0 for noise that is one share of every resistance, to 1 for a fixed force or the points' own. */
    final double unevenness;

    private Weighting(List<Sample> samples, Knots knots, double unevenness, ToDoubleFunction<Sample> logNoise) {
        this.unevenness = unevenness;
        this.samples = samples;
        bases = samples.stream().map(each -> knots.at(each.froude())).toList();
        level = samples.stream().mapToDouble(Sample::value).average().orElseThrow();
        double mean = samples.stream().mapToDouble(logNoise).average().orElseThrow();
        weights = samples.stream()
                .mapToDouble(each -> Math.exp(2 * (mean - logNoise.applyAsDouble(each))))
                .toArray();
        double statedSquares = 0;
        for (int i = 0; i < weights.length; i++) {
            Knots.Basis basis = bases.get(i);
            normal.addSquare(basis.first(), basis.values(), weights[i]);

            statedSquares += weights[i] * Math.pow(samples.get(i).noise(), 2);
        }
        stated = Math.sqrt(statedSquares / weights.length);
        normal.addSquare(0, new double[] {-1 / knots.step(), 1 / knots.step()}, LEVELLING);
        right = rightFor(
                samples.stream().mapToDouble(each -> each.value() - level).toArray());
    }

    /** The normal equations' right-hand side, for any values at the samples' speeds. */
    double[] rightFor(double[] values) {
        double[] sums = new double[Knots.COEFFICIENTS];
        for (int i = 0; i < values.length; i++) {
            Knots.Basis basis = bases.get(i);
            for (int k = 0; k < BandMatrix.WIDTH; k++) {
                sums[basis.first() + k] += weights[i] * basis.values()[k] * values[i];
            }
        }
        return sums;
    }

    static List<Weighting> candidates(List<Sample> samples, Knots knots) {
        List<Weighting> candidates = new ArrayList<>();
        for (double exponent : FORCE_EXPONENTS) {
            // The force is taken to grow with Fr², since a wild point's own would give it a wild weight.
            candidates.add(new Weighting(samples, knots, exponent, each -> -2 * exponent * Math.log(each.froude())));
        }
        if (samples.stream().allMatch(each -> each.noise() > 0)) {
            candidates.add(new Weighting(samples, knots, 1, each -> Math.log(each.noise())));
        }
        return candidates;
    }
}
