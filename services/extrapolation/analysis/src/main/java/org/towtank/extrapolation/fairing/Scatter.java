package org.towtank.extrapolation.fairing;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.special.Gamma;

/**
 * What is known of the points' variance: a sum of squares and its degrees of freedom. It starts with one imagined
 * residual of a good tank's size, so that a few points that happen to agree are not taken as exact.
 */
record Scatter(double squares, double degrees) {
    private static final double GOOD_TANK = 0.003;
    private static final double POOR_TANK = 0.015;

    /** @param stated the points' own standard deviation, or 0 */
    static Scatter beforeAnyPoint(double stated) {
        return new Scatter(Math.pow(Math.max(GOOD_TANK, stated), 2), 1);
    }

    Scatter plus(double moreSquares, double moreDegrees) {
        return new Scatter(squares + moreSquares, degrees + moreDegrees);
    }

    /** That of Student's distribution, which allows for the scatter's own uncertainty. */
    double variance() {
        return squares / Math.max(1, degrees - 2);
    }

    /** The logarithm of the likelihood with the variance integrated out, but for a constant. */
    double logLikelihood() {
        return -degrees / 2 * Math.log(squares);
    }

    /** The logarithm of a weight that falls off for more scatter than a poor tank has, or than is stated. */
    double logCredibility(double stated) {
        return -2 * Math.log1p(squares / degrees / Math.pow(Math.max(POOR_TANK, 2 * stated), 2));
    }

    /** How each point of a linear fit misses the fit without it: by r/(1 − h), under Student's distribution. */
    List<Miss> misses(double[] residuals, double[] leverages, double[] weights) {
        double common = Gamma.logGamma(degrees / 2) - Gamma.logGamma((degrees - 1) / 2) + logLikelihood();
        List<Miss> misses = new ArrayList<>(residuals.length);
        for (int i = 0; i < residuals.length; i++) {
            // A point that alone fixes the fit has a leverage of one, or by rounding more.
            double free = Math.max(1e-9, 1 - leverages[i]);
            double without = Math.max(1e-9 * squares, squares - weights[i] * residuals[i] * residuals[i] / free);
            misses.add(new Miss(
                    residuals[i] / free,
                    common + Math.log(weights[i] * free / Math.PI) / 2 + (degrees - 1) / 2 * Math.log(without)));
        }
        return misses;
    }
}
