package org.towtank.calibration.wake;

import org.jspecify.annotations.Nullable;
import org.towtank.numerics.Estimate;

/**
 * One component round one circle: mean + Σ amplitude·cos(order·θ − phase).
 *
 * @param scatter of one station; null if none is to spare
 * @param unseen what the unmeasured sectors may add to the mean, as a standard uncertainty
 */
record Harmonics(
        FourierFit fit, double[] coefficients, @Nullable Double scatter, double unseen) {

    Estimate mean() {
        double[] direction = new double[coefficients.length];
        direction[0] = 1;
        return estimate(coefficients[0], direction, unseen);
    }

    Estimate amplitude(int order) {
        double[] direction = new double[coefficients.length];
        direction[2 * order - 1] = Math.cos(phase(order));
        direction[2 * order] = Math.sin(phase(order));
        // A narrow peak adds twice as much to each amplitude as to the mean.
        return estimate(Math.hypot(coefficients[2 * order - 1], coefficients[2 * order]), direction, 2 * unseen);
    }

    /** From −π to π. */
    double phase(int order) {
        return Math.atan2(coefficients[2 * order], coefficients[2 * order - 1]);
    }

    private Estimate estimate(double value, double[] direction, double ofSectors) {
        return new Estimate(value, scatter == null ? null : Math.hypot(scatter * fit.gain(direction), ofSectors));
    }
}
