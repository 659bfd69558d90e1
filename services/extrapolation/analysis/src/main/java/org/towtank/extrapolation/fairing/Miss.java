package org.towtank.extrapolation.fairing;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;

/**
 * How a point misses the fit that is made without it.
 *
 * @param share the point less the fit, relative to C_T
 * @param logDensity the logarithm of the probability density that this fit gives to the point's value
 */
public record Miss(double share, double logDensity) {
    /** For a point that this fit is not to blame. */
    public static final Miss EXCUSED = new Miss(0, 0);

    /**
     * The misses from a least-squares fit of a few terms.
     *
     * @param values relative to C_T
     */
    public static List<Miss> ofLinearFit(double[][] design, double[] values) {
        LinearFit fit = LeastSquares.fit(design, values);
        double[] weights = new double[values.length];
        Arrays.fill(weights, 1);
        return Scatter.beforeAnyPoint(0)
                .plus(StatUtils.sumSq(fit.residuals()), fit.degreesOfFreedom())
                .misses(
                        fit.residuals(),
                        Arrays.stream(design)
                                .mapToDouble(fit.design()::leverage)
                                .toArray(),
                        weights);
    }
}
