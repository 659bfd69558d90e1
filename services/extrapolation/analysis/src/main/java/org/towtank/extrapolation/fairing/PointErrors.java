package org.towtank.extrapolation.fairing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.towtank.extrapolation.tows.Noise;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;

/**
 * The errors of a curve's samples. The curve, Prohaska's line and a mean of repeats all rest on the same points, so their
 * errors are first combined point by point, as <em>unsized</em> estimates. Only the answer is then given its size.
 */
public final class PointErrors {

    /** Fewer points say nothing of their scatter. */
    private static final int FEWEST_POINTS = 4;

    private final ErrorSource unsized = ErrorSource.named("points", 0);
    private final Function<double[], Estimate> scatter;

    private PointErrors(Function<double[], Estimate> scatter) {
        this.scatter = scatter;
    }

    static PointErrors unknown() {
        return new PointErrors(slopes -> Estimate.withoutUncertainty(0));
    }

    /** The points' own noise if it explains the residuals, else the residuals' size, else the spline's assumption. */
    static PointErrors of(MeanSpline spline, Residuals residuals, boolean showNoise) {
        List<Sample> samples = spline.samples;
        boolean areFew = samples.size() < FEWEST_POINTS && !showNoise;
        List<Noise> stated = samples.stream()
                .flatMap(each -> Stream.ofNullable(each.stated()))
                .toList();
        if (stated.size() == samples.size() && (areFew || residuals.areExplainedByStatedNoise())) {
            return new PointErrors(slopes -> Noise.sum(slopes, stated));
        }
        if (showNoise) {
            return new PointErrors(residuals::scatterOf);
        }
        double[] assumed =
                Arrays.stream(spline.assumedVariances).map(Math::sqrt).toArray();
        return areFew
                ? unknown()
                : new PointErrors(slopes ->
                        Estimate.of(0, MathArrays.safeNorm(MathArrays.ebeMultiply(slopes, assumed)), samples.size()));
    }

    /** @param slopes how far each sample's ln C_T moves the value */
    public Estimate unsized(double value, double[] slopes) {
        return Estimate.of(value, unsized, slopes);
    }

    /** With the points' true scatter. Its other errors are kept. */
    public Estimate sized(Estimate estimate) {
        if (estimate.uncertainty() == null) {
            return estimate;
        }
        List<Estimate> terms = estimate.parts().stream()
                .filter(part -> part.variance() > 0)
                .map(part ->
                        part.source().equals(unsized) ? scatter.apply(part.weights()) : Estimate.of(0, List.of(part)))
                .toList();
        return terms.stream().reduce(Estimate::plus).orElse(Estimate.exact(0)).plus(estimate.value());
    }
}
