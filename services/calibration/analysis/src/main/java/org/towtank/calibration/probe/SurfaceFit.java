package org.towtank.calibration.probe;

import org.towtank.calibration.head.Surface;
import org.towtank.numerics.LinearFit;

/** One function of one probe, as a polynomial of one degree. */
record SurfaceFit(Basis basis, LinearFit fit) {
    /** A leverage at which a point can't be spared. */
    static final double FIXES_THE_FIT = 1 - 1e-12;

    int degree() {
        return basis.degree();
    }

    Surface surface() {
        return new Surface(degree(), fit.coefficients());
    }

    Score score() {
        return new Score(fit.residuals(), heldOutRms());
    }

    private double heldOutRms() {
        double[] residuals = fit.residuals();
        double squares = 0;
        for (int i = 0; i < residuals.length; i++) {
            if (basis.leverages()[i] > FIXES_THE_FIT) {
                return Double.POSITIVE_INFINITY;
            }
            double miss = residuals[i] / (1 - basis.leverages()[i]);
            squares += miss * miss;
        }
        return Math.sqrt(squares / residuals.length);
    }
}
