package org.towtank.calibration.wake;

import org.towtank.numerics.Estimate;
import org.towtank.numerics.LinearFit;

/**
 * One component round one circle: mean + Σ amplitude·cos(order·θ − phase).
 *
 * @param widening of the fit's uncertainties, as mirror images are not further measurements
 */
record Harmonics(int highestOrder, LinearFit fit, double widening) {

    /** 1, cos θ, sin θ, cos 2θ, … */
    static double[] terms(double theta, int highestOrder) {
        double[] terms = new double[2 * highestOrder + 1];
        terms[0] = 1;
        for (int order = 1; order <= highestOrder; order++) {
            terms[2 * order - 1] = Math.cos(order * theta);
            terms[2 * order] = Math.sin(order * theta);
        }
        return terms;
    }

    /** For a fit of order 0. */
    Harmonics withMean(double mean) {
        return new Harmonics(0, new LinearFit(fit.design(), new double[] {mean}, fit.residuals()), widening);
    }

    double at(double theta) {
        return fit.valueAt(terms(theta, highestOrder));
    }

    Estimate mean() {
        return widened(fit.coefficient(0));
    }

    Estimate amplitude(int order) {
        double[] direction = new double[2 * highestOrder + 1];
        direction[2 * order - 1] = Math.cos(phase(order));
        direction[2 * order] = Math.sin(phase(order));
        return widened(fit.estimateAt(direction));
    }

    /** From −π to π. */
    double phase(int order) {
        return Math.atan2(fit.coefficients()[2 * order], fit.coefficients()[2 * order - 1]);
    }

    private Estimate widened(Estimate estimate) {
        return new Estimate(estimate.value(), estimate.times(widening).uncertainty());
    }
}
