package org.towtank.inertia.towing;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;

/** f(v) through the runs' (v0, F): a polynomial between their logarithms, in which a power law is a straight line. */
final class ForceCurve {
    private static final int HIGHEST_DEGREE = 3;

    private final int degree;
    private final LinearFit fit;
    private final double slowest;
    private final double fastest;

    /** Needs two different forces. */
    ForceCurve(double[] speeds, double[] forces) {
        long distinct = Arrays.stream(forces).distinct().count();
        degree = (int) Math.max(1, Math.min(HIGHEST_DEGREE, distinct - 2));
        fit = LeastSquares.polynomial(logarithms(speeds), logarithms(forces), degree);
        slowest = StatUtils.min(speeds);
        fastest = StatUtils.max(speeds);
    }

    boolean covers(double speed) {
        return speed >= slowest && speed <= fastest;
    }

    double at(double speed) {
        return Math.exp(fit.valueAt(LeastSquares.powers(Math.log(speed), degree)));
    }

    /** Each run's force over the curve's, less 1. */
    double[] deviations() {
        return fit.residuals();
    }

    private static double[] logarithms(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }
}
