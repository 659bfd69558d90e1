package org.towtank.calibration.sensor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;

/** The coefficients of one channel's fit, with the errors that they share. */
final class ChannelErrors {
    /** The noise without load, over the noise that the largest load adds. Noise that grows less is as good as constant. */
    private static final double[] FLOORS = {0.1, 0.03, 0.01, 0.001};

    /** Twice the logarithm of a likelihood ratio that constant noise reaches about once in 30 times. */
    private static final double SIGNIFICANT = 3;

    private static final int LEAST_FREEDOM = 3;

    private ChannelErrors() {}

    /**
     * One guess at how the noise differs between the points.
     *
     * @param variances of each point
     * @param deviance −2 times the logarithm of the restricted likelihood, but for a constant
     */
    private record Noise(double[] variances, double deviance) {}

    /** From the scatter about the fit, which is taken as constant unless it plainly grows with the load. */
    static List<Estimate> ofScatter(double[][] design, LinearFit fit) {
        Noise constant = noise(design, fit, point -> 1);
        double[] signals = Arrays.stream(design)
                .mapToDouble(row -> Math.abs(fit.valueAt(row) - fit.coefficients()[0]))
                .toArray();
        double largest = StatUtils.max(signals);
        Optional<Noise> growing = fit.degreesOfFreedom() < LEAST_FREEDOM || largest == 0
                ? Optional.empty()
                : Arrays.stream(FLOORS)
                        .mapToObj(floor -> noise(design, fit, point -> Math.hypot(floor, signals[point] / largest)))
                        .min(Comparator.comparingDouble(Noise::deviance))
                        .filter(noise -> constant.deviance - noise.deviance > SIGNIFICANT);
        return growing.map(noise -> withVariances(design, fit, noise.variances, fit.degreesOfFreedom()))
                .orElseGet(() -> IntStream.range(0, fit.coefficients().length)
                        .mapToObj(fit::coefficient)
                        .toList());
    }

    /** From the noise within the runs, for a fit that has no point to spare. */
    static List<Estimate> ofRuns(double[][] design, LinearFit fit, Estimate noise) {
        double[] variances = new double[design.length];
        Arrays.fill(variances, Math.pow(Objects.requireNonNull(noise.uncertainty()), 2));
        return withVariances(design, fit, variances, noise.degreesOfFreedom());
    }

    private static Noise noise(double[][] design, LinearFit fit, IntToDoubleFunction size) {
        int count = design.length;
        double[] sizes = IntStream.range(0, count).mapToDouble(size).toArray();
        double[][] weighted = new double[count][];
        Arrays.setAll(weighted, i -> MathArrays.scale(1 / sizes[i], design[i]));
        LinearFit rest = LeastSquares.fit(weighted, MathArrays.ebeDivide(fit.residuals(), sizes));
        double scatter = rest.scatter().orElse(0);
        double logVolume = 0;
        for (int k = 0; k < design[0].length; k++) {
            double[] unit = new double[design[0].length];
            unit[k] = 1;
            // The factor is triangular, so its diagonal gives the determinant.
            logVolume += Math.log(Math.abs(rest.design().whitened(unit)[k]));
        }
        return new Noise(
                Arrays.stream(sizes).map(each -> Math.pow(each * scatter, 2)).toArray(),
                2 * (fit.degreesOfFreedom() * Math.log(scatter) + StatUtils.sumLog(sizes) - logVolume));
    }

    /** The covariance of ordinary least squares on points of unequal variance: (AᵀA)⁻¹·AᵀΣA·(AᵀA)⁻¹. */
    private static List<Estimate> withVariances(double[][] design, LinearFit fit, double[] variances, double freedom) {
        double[][] scaled = new double[design.length][];
        Arrays.setAll(scaled, i -> MathArrays.scale(Math.sqrt(variances[i]), design[i]));
        RealMatrix influence = fit.design().unitCovariance().multiplyTransposed(MatrixUtils.createRealMatrix(scaled));
        return Estimate.correlated(
                fit.coefficients(), influence.multiplyTransposed(influence), ErrorSource.scatter(freedom));
    }
}
