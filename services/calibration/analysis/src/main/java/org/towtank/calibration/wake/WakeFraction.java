package org.towtank.calibration.wake;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.towtank.numerics.Choices;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;

/**
 * The nominal wake fraction, 1 − ∫ mean(vx)·r dr / ∫ r dr over the measured radii. Between two radii the mean is a
 * parabola, which takes its curvature from the radii to either side, and its product with r is integrated exactly.
 */
final class WakeFraction {
    /** Of an interval. A third radius that is nearer to it would weigh more than the whole interval, and so would its noise. */
    private static final double LEAST_DISTANCE = 0.15;
    /**
     * The parabolas' standard uncertainty is this many times the square of their bend's effect over the range of the
     * means, but at most a third of that effect. So much are exponentials and powers of r missed by.
     */
    private static final double DOUBTED = 5;

    private WakeFraction() {}

    /** @param circles two or more, by rising radius */
    static Estimate of(List<Circle> circles, WakeErrors errors, Choices choices) {
        double[] radii = circles.stream().mapToDouble(Circle::radius).toArray();
        double[] means = circles.stream()
                .mapToDouble(circle -> circle.harmonics(FlowComponent.VX).mean())
                .toArray();
        double[] straight = straightWeights(radii);
        double[] curved = curvatureWeights(radii, choices);
        double area = Arrays.stream(straight).sum();
        double[] weights = MathArrays.scale(-1 / area, MathArrays.ebeAdd(straight, curved));
        double bend = Math.abs(MathArrays.linearCombination(curved, means)) / area;
        double range = StatUtils.max(means) - StatUtils.min(means);
        double doubt = range == 0 ? 0 : bend * Math.min(DOUBTED * bend / range, 1.0 / 3);
        return Estimate.of(
                        1 + MathArrays.linearCombination(weights, means),
                        ErrorSource.named("steps in radius", Double.POSITIVE_INFINITY),
                        doubt)
                .plus(errors.ofAxialMeans(weights));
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
    private static double[] curvatureWeights(double[] radii, Choices choices) {
        double[] weights = new double[radii.length];
        for (int i = 1; i < radii.length; i++) {
            double a = radii[i - 1];
            double b = radii[i];
            int outer = i;
            int[] thirds = choices.hold("third radii", () -> thirdRadii(radii, outer));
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
