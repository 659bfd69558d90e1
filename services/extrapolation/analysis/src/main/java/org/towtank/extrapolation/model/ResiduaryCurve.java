package org.towtank.extrapolation.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.jspecify.annotations.Nullable;
import org.towtank.extrapolation.scaling.Method;
import org.towtank.extrapolation.scaling.Ship;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Repeats;
import org.towtank.extrapolation.tows.Uncertainties;
import org.towtank.numerics.Estimate;

/** A surface ship's C_R against the model's speed: through the mean at each tested speed, and smooth between them. */
public final class ResiduaryCurve {
    private static final int FEWEST_FOR_AKIMA = 5;

    private final List<Repeats> speeds;
    private final UnivariateFunction residuary;
    private final UnivariateFunction friction;
    private final @Nullable Double scatter;

    public ResiduaryCurve(ModelTest test, Method method, List<Coefficients> points) {
        speeds = Repeats.bySpeed(points);
        residuary = through(Coefficients::residuary);
        friction = through(Coefficients::friction);
        CurveScatter strays = CurveScatter.of(points);
        scatter = strays.share();
        strays.suspects().forEach(test::suspect);
        test.report(method, points, point -> true);
    }

    public List<Double> testedSpeeds(Ship ship) {
        return speeds.stream().map(repeats -> ship.speed(repeats.speed())).toList();
    }

    /** As uncertain as it is at the nearest tested speed. */
    public Estimate at(double speed) {
        Repeats nearest = speeds.stream()
                .min(Comparator.comparingDouble(repeats -> Math.abs(repeats.speed() - speed)))
                .orElseThrow();
        Double ofMean =
                scatter == null ? null : scatter * nearest.mean(Coefficients::total) / Math.sqrt(nearest.size());
        return new Estimate(residuary.value(speed), Uncertainties.larger(ofMean, nearest.noise()));
    }

    public double frictionAt(double speed) {
        return friction.value(speed);
    }

    /** Akima's spline does not ring beside a hump, as a natural spline would. */
    private UnivariateFunction through(ToDoubleFunction<Coefficients> quantity) {
        double[] x = speeds.stream().mapToDouble(Repeats::speed).toArray();
        double[] y =
                speeds.stream().mapToDouble(repeats -> repeats.mean(quantity)).toArray();
        if (x.length == 1) {
            return speed -> y[0];
        }
        UnivariateFunction curve = x.length < FEWEST_FOR_AKIMA
                ? new LinearInterpolator().interpolate(x, y)
                : new AkimaSplineInterpolator().interpolate(x, y);
        return speed -> curve.value(Math.max(x[0], Math.min(speed, x[x.length - 1])));
    }
}
