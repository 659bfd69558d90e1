package org.towtank.calibration.probe;

import java.util.Arrays;
import org.towtank.calibration.Outliers;
import org.towtank.calibration.head.Surface;
import org.towtank.numerics.LinearFit;

/** One function of one probe at one degree, with its scores. */
record SurfaceFit(Basis basis, LinearFit fit) {
    private static final double FIXES_THE_FIT = 1 - 1e-12;

    int degree() {
        return basis.degree();
    }

    Surface surface() {
        return new Surface(degree(), fit.coefficients());
    }

    /** The RMS error at each point of a fit made without it; infinite if some point can't be spared. */
    double heldOutRms() {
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

    /** The paper's score: how many residuals are larger than their RMS. */
    int exceedances() {
        double rms = fit.rms();
        return (int) Arrays.stream(fit.residuals())
                .filter(residual -> Math.abs(residual) > rms)
                .count();
    }

    boolean[] outliers(double negligible) {
        return Outliers.among(fit.residuals(), basis.leverages(), fit.coefficients().length, negligible);
    }
}
