package org.towtank.calibration;

import org.hipparchus.distribution.continuous.TDistribution;

/** Finds points that do not follow a fit, by their externally studentised residuals with Bonferroni's bound. */
public final class Outliers {
    /** The chance that a fit of sound points with normal errors has any of them flagged. */
    private static final double FALSE_ALARM = 0.002;

    private static final double FIXES_THE_FIT = 1 - 1e-9;

    private Outliers() {}

    /**
     * @param leverages each point's share in its own fitted value
     * @param negligible a miss that is never flagged, however quiet the other points are
     */
    public static boolean[] among(double[] residuals, double[] leverages, int coefficients, double negligible) {
        boolean[] flagged = new boolean[residuals.length];
        int freedom = residuals.length - coefficients - 1;
        if (freedom < 1) {
            return flagged;
        }
        double limit = -new TDistribution(freedom).inverseCumulativeProbability(FALSE_ALARM / 2 / residuals.length);
        double squares = 0;
        for (double residual : residuals) {
            squares += residual * residual;
        }
        for (int i = 0; i < residuals.length; i++) {
            if (leverages[i] < FIXES_THE_FIT) {
                double heldOut = residuals[i] / (1 - leverages[i]);
                double own = heldOut * residuals[i];
                flagged[i] = Math.abs(heldOut) > negligible && own > limit * limit * (squares - own) / freedom;
            }
        }
        return flagged;
    }
}
