package org.towtank.inertia.yaw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.towtank.inertia.Scatter;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;
import org.towtank.numerics.Underdetermined;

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
        fit = fitOf(swings);
        List<Estimate> readings = readingsJudgedBy(swings, fit);
        lambda66 = coefficient(0, readings);
        zero = hasBothSides ? coefficient(1, readings) : null;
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

    /** The mean of some of the swings, about the zero that all of them give. Their own deviation must not widen their interval, so the others show the scatter. */
    Estimate meanOf(List<MeasuredSwing> some) {
        List<Estimate> readings = readingsJudgedWithout(some);
        Estimate asRead = sum(swing -> some.contains(swing) ? 1.0 / some.size() : 0, readings);
        double perZero =
                some.stream().mapToDouble(MeasuredSwing::perZero).average().orElseThrow();
        return hasBothSides ? asRead.minus(coefficient(1, readings).times(perZero)) : asRead;
    }

    private List<Estimate> readingsJudgedWithout(List<MeasuredSwing> some) {
        List<MeasuredSwing> others =
                swings.stream().filter(swing -> !some.contains(swing)).toList();
        try {
            return readingsJudgedBy(others, fitOf(others));
        } catch (Underdetermined tooFewOthers) {
            return readingsJudgedBy(swings, fit);
        }
    }

    private LinearFit fitOf(List<MeasuredSwing> some) {
        return LeastSquares.fit(
                some.stream().map(this::row).toArray(double[][]::new),
                some.stream().mapToDouble(MeasuredSwing::lambda66).toArray());
    }

    private Estimate coefficient(int index, List<Estimate> readings) {
        double[] covariances = fit.design().unitCovariance().getRow(index);
        return sum(swing -> covariances[0] + (hasBothSides ? covariances[1] * swing.perZero() : 0), readings);
    }

    private Estimate sum(ToDoubleFunction<MeasuredSwing> share, List<Estimate> readings) {
        double[] shares = swings.stream().mapToDouble(share).toArray();
        double value = IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * swings.get(i).lambda66())
                .sum();
        return Estimate.combined(value, shares, readings);
    }

    /** Each swing's λ66 as read, with its sensors' noise or, if the judges differ by more, their scatter. Asymmetry does not average out. */
    private List<Estimate> readingsJudgedBy(List<MeasuredSwing> judges, LinearFit theirs) {
        double ofNoise = judges.stream()
                .mapToDouble(swing -> (1 - theirs.design().leverage(row(swing))) * swing.noise() * swing.noise())
                .sum();
        int freedom = theirs.degreesOfFreedom();
        boolean differ = freedom > 0
                && ofNoise > 0
                && Scatter.isBeyondNoise(
                        StatUtils.sumSq(theirs.residuals()) / ofNoise,
                        freedom,
                        judges.stream().mapToInt(MeasuredSwing::noiseFreedom).sum(),
                        Scatter.CHANCE);
        var between = ErrorSource.scatter(freedom);
        var asymmetry = ErrorSource.scatter(Double.POSITIVE_INFINITY);
        List<Estimate> found = new ArrayList<>();
        for (MeasuredSwing swing : swings) {
            double[] weights = new double[found.size() + 1];
            weights[found.size()] = theirs.scatter().orElse(0);
            Estimate own = differ
                    ? Estimate.of(swing.lambda66(), between, weights)
                    : Estimate.of(swing.lambda66(), swing.noise(), swing.noiseFreedom());
            found.add(own.plus(Estimate.of(0, asymmetry, ASYMMETRY_SHARE * swing.asymmetryEffect())));
        }
        return found;
    }

    private double[] row(MeasuredSwing swing) {
        return hasBothSides ? new double[] {1, swing.perZero()} : new double[] {1};
    }
}
