package org.towtank.extrapolation.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.towtank.extrapolation.fairing.FairedCurve;
import org.towtank.extrapolation.setup.Method;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Repeats;
import org.towtank.extrapolation.tows.Uncertainties;
import org.towtank.numerics.Estimate;

/** A surface ship's C_R against the model's speed, faired through the points that are not outliers. */
public final class ResiduaryCurve {
    /** Fewer points say nothing of their scatter. */
    private static final int FEWEST_FOR_SCATTER = 4;

    private static final int PLOT_STEPS = 60;

    private final List<Coefficients> points;
    private final List<Coefficients> trusted;
    private final List<Double> speeds;
    private final CommonWater water;
    private final FairedCurve curve;
    private final boolean knowsScatter;

    public ResiduaryCurve(ModelTest test, Method method, double formFactor) {
        SurfaceTest surface = test.surface();
        points = surface.coefficients(formFactor);
        trusted = points.stream().filter(surface::trusts).toList();
        speeds = Repeats.bySpeed(trusted).stream().map(Repeats::speed).toList();
        water = CommonWater.of(trusted, formFactor);
        curve = new FairedCurve(water.samples(trusted));
        knowsScatter = trusted.size() >= FEWEST_FOR_SCATTER
                || new Repeats(trusted).noise().isPresent();
        test.report(method, points, surface::trusts);
        double[] along = IntStream.rangeClosed(0, PLOT_STEPS)
                .mapToDouble(step -> slowest() + (fastest() - slowest()) * step / PLOT_STEPS)
                .toArray();
        test.reportCurve(
                method,
                trusted.get(0).tow().configuration(),
                Arrays.stream(along).map(water::froude).toArray(),
                Arrays.stream(along).map(speed -> at(speed).value()).toArray());
    }

    public double slowest() {
        return speeds.get(0);
    }

    public double fastest() {
        return speeds.get(speeds.size() - 1);
    }

    public Estimate at(double speed) {
        double within = Math.max(slowest(), Math.min(speed, fastest()));
        double froude = water.froude(within);
        double total = Math.exp(curve.valueAt(froude));
        return new Estimate(total - water.viscous(within), knowsScatter ? total * curve.uncertaintyAt(froude) : null);
    }

    public double frictionAt(double speed) {
        return water.friction(speed);
    }

    /**
     * C_R at one tested speed, not faired.
     *
     * @param isSuspect whether the speed has only outliers
     */
    public record Measured(double speed, Estimate residuary, boolean isSuspect) {}

    /** Ascending, with the mean of repeats. */
    public List<Measured> measured() {
        Set<Coefficients> good = new HashSet<>(trusted);
        List<Measured> measured = new ArrayList<>();
        for (Repeats all : Repeats.bySpeed(points)) {
            List<Coefficients> kept =
                    all.points().stream().filter(good::contains).toList();
            Repeats own = kept.isEmpty() ? all : new Repeats(kept);
            Double ofMean = trusted.size() < FEWEST_FOR_SCATTER || kept.isEmpty()
                    ? null
                    : scatterNear(own.speed()) * own.mean(Coefficients::total) / Math.sqrt(own.size());
            measured.add(new Measured(
                    own.speed(),
                    new Estimate(own.residuary(), Uncertainties.larger(ofMean, own.noise())),
                    kept.isEmpty()));
        }
        return measured;
    }

    /** The gap round a speed, if the points leave the curve open there. */
    public Optional<SpeedGap> gapAt(double speed) {
        double froude = water.froude(speed);
        return SpeedGap.around(speed, speeds)
                .filter(gap -> gap.isOpenAt(speed, froude, curve.uncertaintyAt(froude), speeds.size()));
    }

    private double scatterNear(double speed) {
        int nearest = 0;
        for (int i = 1; i < trusted.size(); i++) {
            if (Math.abs(trusted.get(i).speed() - speed)
                    < Math.abs(trusted.get(nearest).speed() - speed)) {
                nearest = i;
            }
        }
        return curve.scatterOf(nearest);
    }
}
