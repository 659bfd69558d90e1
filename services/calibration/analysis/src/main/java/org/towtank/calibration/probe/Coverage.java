package org.towtank.calibration.probe;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.Covariance;
import org.towtank.calibration.head.Surface;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Underdetermined;

/**
 * The highest degree that a probe's settings support. This is judged by the set angles and not by Kα and Kδ, whose
 * noise makes even points on one line look independent.
 */
final class Coverage {
    static final int LOWEST_DEGREE = 2;
    static final int HIGHEST_DEGREE = 5;

    /** Of the points' spread across their main direction to that along it. */
    private static final double NARROWEST = 0.03;
    /** Between the points, a fit may be at most five times as uncertain as one point. */
    private static final double MOST_LEVERAGE = 25;

    private static final int TRIAL_PLACES = 200;

    private Coverage() {}

    /** Refuses too few points, and points on one line. */
    static void requireSpread(List<Observation> points) {
        int fewest = Surface.termCount(LOWEST_DEGREE) + 1;
        if (points.size() < fewest) {
            throw Refusal.of(
                    "too few points: it has %d usable ones, and the lowest degree needs %d. Measure more.",
                    points.size(), fewest);
        }
        if (isCollinear(alphas(points), deltas(points))) {
            throw Refusal.of(
                    "its %d points are collinear: they lie on one line in α and δ. Tilt the probe in other planes too.",
                    points.size());
        }
    }

    static int degree(List<Observation> points, int highest) {
        requireSpread(points);
        for (int degree = highest; degree >= LOWEST_DEGREE; degree--) {
            if (supports(alphas(points), deltas(points), degree)) {
                return degree;
            }
        }
        throw Refusal.of(
                "its %d points lie on one circle or two lines in α and δ, which does not determine a surface. Add other tilts and rolls.",
                points.size());
    }

    private static double[] alphas(List<Observation> points) {
        return points.stream()
                .mapToDouble(point -> point.attitude().alpha(Misalignment.NONE))
                .toArray();
    }

    private static double[] deltas(List<Observation> points) {
        return points.stream()
                .mapToDouble(point -> point.attitude().delta(Misalignment.NONE))
                .toArray();
    }

    private static boolean isCollinear(double[] alpha, double[] delta) {
        double a = StatUtils.variance(alpha);
        double d = StatUtils.variance(delta);
        double split = Math.hypot(a - d, 2 * new Covariance().covariance(alpha, delta));
        return a + d - split <= NARROWEST * NARROWEST * (a + d + split);
    }

    private static boolean supports(double[] alpha, double[] delta, int degree) {
        int count = alpha.length;
        if (count <= Surface.termCount(degree)) {
            return false;
        }
        try {
            var design = new LeastSquares(
                    IntStream.range(0, count)
                            .mapToObj(i -> Surface.terms(alpha[i], delta[i], degree))
                            .toArray(double[][]::new),
                    Surface.termCount(degree));
            for (int trial = 1; trial <= TRIAL_PLACES; trial++) {
                // Irrational strides pair the points evenly, in whatever order they were measured.
                int a = (int) (trial * Math.sqrt(2) % 1 * count);
                int b = (int) (trial * Math.sqrt(3) % 1 * count);
                double[] midway = Surface.terms((alpha[a] + alpha[b]) / 2, (delta[a] + delta[b]) / 2, degree);
                if (design.leverage(midway) > MOST_LEVERAGE) {
                    return false;
                }
            }
            return true;
        } catch (Underdetermined dependent) {
            return false;
        }
    }
}
