package org.towtank.calibration.wake;

/**
 * One component round one circle: mean + Σ amplitude·cos(order·θ − phase).
 *
 * @param coefficients of 1, cos θ, sin θ, cos 2θ, …
 */
record Harmonics(double[] coefficients) {
    double mean() {
        return coefficients[0];
    }

    double amplitude(int order) {
        return Math.hypot(coefficients[2 * order - 1], coefficients[2 * order]);
    }

    /** From −π to π; 0 for the mean. */
    double phase(int order) {
        return order == 0 ? 0 : Math.atan2(coefficients[2 * order], coefficients[2 * order - 1]);
    }

    /** The combination of the coefficients that gives an order's amplitude at this phase, or the mean. */
    double[] combination(int order, double phase) {
        double[] combination = new double[coefficients.length];
        if (order == 0) {
            combination[0] = 1;
        } else {
            combination[2 * order - 1] = Math.cos(phase);
            combination[2 * order] = Math.sin(phase);
        }
        return combination;
    }

    /** The amplitude at this phase, or the mean. */
    double along(int order, double phase) {
        return order == 0
                ? mean()
                : coefficients[2 * order - 1] * Math.cos(phase) + coefficients[2 * order] * Math.sin(phase);
    }
}
