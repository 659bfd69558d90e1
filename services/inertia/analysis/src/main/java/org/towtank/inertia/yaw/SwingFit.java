package org.towtank.inertia.yaw;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.towtank.inertia.Scatter;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;

/**
 * One λ66 from all swings. An error δ in the angle's zero adds δ·{@code perZero} to each, in opposite senses on the two
 * sides. So δ is fitted too, if there are swings to both.
 */
final class SwingFit {
    /** Losses go with a power of the rate from 0 to 2; an error anywhere up to a limit has an r.m.s. of this share. */
    private static final double ASYMMETRY_SHARE = 1 / Math.sqrt(3);

    private final List<MeasuredSwing> swings;
    private final boolean hasBothSides;
    private final LinearFit fit;
    private final Estimate lambda66;
    private final @Nullable Estimate zero;

    SwingFit(List<MeasuredSwing> swings) {
        this.swings = swings;
        hasBothSides = swings.stream().anyMatch(swing -> swing.perZero() > 0)
                && swings.stream().anyMatch(swing -> swing.perZero() < 0);
        fit = LeastSquares.fit(
                swings.stream().map(this::row).toArray(double[][]::new),
                swings.stream().mapToDouble(MeasuredSwing::lambda66).toArray());
        lambda66 = coefficient(0);
        zero = hasBothSides ? coefficient(1) : null;
    }

    Estimate lambda66() {
        return lambda66;
    }

    /** What the angle's channel reads at the bar's rest, rad; null if all swings go to one side. */
    @Nullable
    Estimate zero() {
        return zero;
    }

    /** What the fitted zero adds to a swing's λ66. */
    double shiftOf(MeasuredSwing swing) {
        return zero == null ? 0 : zero.value() * swing.perZero();
    }

    /** The mean of some of the swings, about the zero that all of them give. */
    Estimate meanOf(List<MeasuredSwing> some) {
        double[] lambdas = some.stream()
                .mapToDouble(each -> each.lambda66() - shiftOf(each))
                .toArray();
        double[] shares = new double[some.size()];
        Arrays.fill(shares, 1.0 / some.size());
        return new Estimate(
                StatUtils.mean(lambdas), uncertainty(some, shares, Scatter.standardError(lambdas), some.size() - 1));
    }

    private Estimate coefficient(int index) {
        double[] covariances = fit.design().unitCovariance().getRow(index);
        double[] shares = swings.stream()
                .mapToDouble(swing -> covariances[0] + (hasBothSides ? covariances[1] * swing.perZero() : 0))
                .toArray();
        double between = fit.scatter().orElse(0) * Math.sqrt(covariances[index]);
        return new Estimate(fit.coefficients()[index], uncertainty(swings, shares, between, fit.degreesOfFreedom()));
    }

    /**
     * Of a weighted sum of swings: the sensors' noise or the scatter between swings, whichever tells of more. Asymmetry
     * does not average out.
     */
    private static double uncertainty(List<MeasuredSwing> swings, double[] shares, double between, int freedom) {
        double variance = 0;
        double asymmetry = 0;
        for (int i = 0; i < shares.length; i++) {
            variance += Math.pow(shares[i] * swings.get(i).noise(), 2);
            asymmetry += shares[i] * swings.get(i).asymmetryEffect();
        }
        return Math.hypot(Scatter.ofRuns(Math.sqrt(variance), between, freedom + 1), ASYMMETRY_SHARE * asymmetry);
    }

    private double[] row(MeasuredSwing swing) {
        return hasBothSides ? new double[] {1, swing.perZero()} : new double[] {1};
    }
}
