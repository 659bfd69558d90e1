package org.towtank.inertia.towing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.towtank.inertia.Scatter;
import org.towtank.inertia.Smooth;
import org.towtank.inertia.Trace;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Estimate;

/** k11 = (f(v)/(−v̇) − moving mass)/m − 1, at several speeds early in each coast. */
final class Coasts {
    /** Below this the boundary layer is not fully turbulent. */
    static final double LEAST_REYNOLDS = 1.5e6;

    /** Where the readings are taken, as shares of the coast's duration. */
    private static final double[] STATIONS = {0.1, 0.2, 0.3, 0.4, 0.5};

    private static final int DEGREE = 4;
    private static final double OUTLIER_DEVIATIONS = 3;

    private final Rig rig;
    private final List<Reading> readings;

    private record Reading(String run, double speed, double deceleration) {}

    /** Keeps the readings that are fast enough, that the curve covers, and that agree with the rest. */
    Coasts(Rig rig, List<TowedRun> runs, ForceCurve curve, double slowest, Choices choices) {
        this.rig = rig;
        List<Reading> all = new ArrayList<>();
        for (TowedRun run : runs) {
            Trace coast = run.coast();
            if (coast != null) {
                var smooth = new Smooth(coast, DEGREE);
                Arrays.stream(STATIONS)
                        .map(share -> coast.start() + share * coast.duration())
                        .mapToObj(time -> new Reading(run.name(), smooth.at(time), -smooth.rateAt(time)))
                        .forEach(all::add);
            }
        }
        List<Integer> kept = choices.hold("readings", () -> {
            List<Reading> usable = all.stream()
                    .filter(reading ->
                            reading.speed > slowest && curve.covers(reading.speed) && reading.deceleration > 0)
                    .toList();
            return (usable.isEmpty() ? usable : withoutOutliers(usable, curve))
                    .stream().map(all::indexOf).toList();
        });
        readings = kept.stream().map(all::get).toList();
    }

    boolean isEmpty() {
        return readings.isEmpty();
    }

    double k11(ForceCurve curve) {
        return StatUtils.mean(k11s(readings, curve));
    }

    /**
     * The error of {@link #k11}, as an estimate of 0. Readings of one coast share its fit, so the coasts are compared; of a
     * single one, the readings' whole scatter is taken.
     */
    Estimate scatter(ForceCurve curve) {
        double[] byRun = readings.stream()
                .map(Reading::run)
                .distinct()
                .mapToDouble(run -> StatUtils.mean(k11s(
                        readings.stream().filter(each -> each.run.equals(run)).toList(), curve)))
                .toArray();
        return byRun.length > 1
                ? Estimate.of(0, Scatter.standardError(byRun), byRun.length - 1)
                : Estimate.of(
                        0, Math.sqrt(StatUtils.variance(k11s(readings, curve))), Math.max(1, readings.size() - 1));
    }

    private List<Reading> withoutOutliers(List<Reading> all, ForceCurve curve) {
        double[] k11s = k11s(all, curve);
        double median = Scatter.median(k11s);
        double limit = OUTLIER_DEVIATIONS * Scatter.robustDeviation(k11s);
        return all.stream()
                .filter(reading -> Math.abs(k11At(reading, curve) - median) <= limit)
                .toList();
    }

    private double[] k11s(List<Reading> some, ForceCurve curve) {
        return some.stream().mapToDouble(reading -> k11At(reading, curve)).toArray();
    }

    private double k11At(Reading reading, ForceCurve curve) {
        return rig.k11(curve.at(reading.speed) / reading.deceleration);
    }
}
