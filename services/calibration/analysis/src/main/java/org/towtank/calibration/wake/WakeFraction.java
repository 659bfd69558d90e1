package org.towtank.calibration.wake;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.towtank.numerics.Estimate;

/**
 * The nominal wake fraction, 1 − ∫ mean(vx)·r dr / ∫ r dr over the measured radii. Between two radii the mean is a
 * parabola, which takes its curvature from the radii to either side, and its product with r is integrated exactly.
 */
final class WakeFraction {
    /** Of an interval. A third radius that is nearer to it would weigh more than the whole interval, and so would its noise. */
    private static final double LEAST_DISTANCE = 0.15;
    /** The share of the curvature's effect that is taken as the interpolation's standard uncertainty. */
    private static final double DOUBTED = 1.0 / 3;

    private WakeFraction() {}

    /** @param circles two or more, by rising radius */
    static Estimate of(List<Circle> circles) {
        double[] radii = circles.stream().mapToDouble(Circle::radius).toArray();
        List<Harmonics> axial = circles.stream()
                .map(circle -> circle.harmonics(FlowComponent.VX))
                .toList();
        double[] means = axial.stream().mapToDouble(vx -> vx.mean().value()).toArray();
        double[] straight = straightWeights(radii);
        double[] bend = curvatureWeights(radii);
        double[] weights = MathArrays.ebeAdd(straight, bend);
        double area = Arrays.stream(straight).sum();
        double fraction = 1 - MathArrays.linearCombination(weights, means) / area;

        double variance = Math.pow(DOUBTED * MathArrays.linearCombination(bend, means), 2);
        // An unmeasured sector hides much the same at every radius, so those doubts add before they are squared.
        double unseen = 0;
        for (int i = 0; i < radii.length; i++) {
            Double uncertainty = axial.get(i).mean().uncertainty();
            if (uncertainty != null) {
                double ofSectors = axial.get(i).unseen();
                variance += weights[i] * weights[i] * (uncertainty * uncertainty - ofSectors * ofSectors);
                unseen += weights[i] * ofSectors;
            } else if (radii[i] > 0) {
                return Estimate.withoutUncertainty(fraction);
            }
        }
        return new Estimate(fraction, Math.sqrt(variance + unseen * unseen) / area);
    }

    /** ∫ f·r dr = Σ weight·f, for an f that is straight between the radii. */
    private static double[] straightWeights(double[] radii) {
        double[] weights = new double[radii.length];
        for (int i = 1; i < radii.length; i++) {
            double a = radii[i - 1];
            double b = radii[i];
            weights[i - 1] += (b - a) * (2 * a + b) / 6;
            weights[i] += (b - a) * (a + 2 * b) / 6;
        }
        return weights;
    }

    /** What a parabola adds: its second divided difference times ∫ (r − a)(r − b)·r dr. */
    private static double[] curvatureWeights(double[] radii) {
        double[] weights = new double[radii.length];
        for (int i = 1; i < radii.length; i++) {
            double a = radii[i - 1];
            double b = radii[i];
            int[] thirds = thirdRadii(radii, i);
            for (int third : thirds) {
                double c = radii[third];
                double integral = -Math.pow(b - a, 3) * (a + b) / 12 / thirds.length;
                weights[i - 1] += integral / ((a - b) * (a - c));
                weights[i] += integral / ((b - a) * (b - c));
                weights[third] += integral / ((c - a) * (c - b));
            }
        }
        return weights;
    }

    /** The nearest on each side that is far enough from the interval that ends at {@code outer}. */
    private static int[] thirdRadii(double[] radii, int outer) {
        double margin = LEAST_DISTANCE * (radii[outer] - radii[outer - 1]);
        return IntStream.concat(
                        IntStream.range(0, outer).filter(i -> radii[i] <= radii[outer - 1] - margin).max().stream(),
                        IntStream.range(outer, radii.length)
                                .filter(i -> radii[i] >= radii[outer] + margin)
                                .min()
                                .stream())
                .toArray();
    }
}
