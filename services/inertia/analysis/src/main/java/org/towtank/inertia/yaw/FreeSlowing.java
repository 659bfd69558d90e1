package org.towtank.inertia.yaw;

import org.towtank.numerics.LeastSquares;

/**
 * The whole inertia I from the slowing alone, by I·ω² = c(φ2² − φ²) + 2·losses. The losses' law must be guessed, so this
 * is rough. But it needs nothing of the flywheel, and so checks it.
 */
final class FreeSlowing {
    /** Of the rate, in the losses' moment: midway between linear and quadratic damping. */
    private static final double POWER = 1.5;

    private FreeSlowing() {}

    /**
     * @param levels rising towards the crest, rad
     * @param rates at those levels, rad/s
     */
    static double inertia(double stiffness, double crest, double[] levels, double[] rates) {
        int top = levels.length - 1;
        double[][] design = new double[levels.length][];
        double[] spring = new double[levels.length];
        // Near the crest the rate goes with the root of the angle that is left.
        double losses = moment(rates[top]) * (crest - levels[top]) / (1 + POWER / 2);
        for (int k = top; k >= 0; k--) {
            losses += k == top ? 0 : (moment(rates[k]) + moment(rates[k + 1])) / 2 * (levels[k + 1] - levels[k]);
            design[k] = new double[] {rates[k] * rates[k], -losses};
            spring[k] = stiffness * (crest * crest - levels[k] * levels[k]);
        }
        return LeastSquares.fit(design, spring).coefficients()[0];
    }

    private static double moment(double rate) {
        return Math.pow(Math.abs(rate), POWER);
    }
}
