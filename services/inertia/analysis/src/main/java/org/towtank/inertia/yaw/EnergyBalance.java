package org.towtank.inertia.yaw;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.towtank.inertia.Scatter;
import org.towtank.inertia.Trace;

/**
 * λ66 = [c(φ2² − φ1²) + W] / ((ω_out² + ω_back²)/2) − Jzz − J for one swing, at several φ1 early in its slowing. The
 * losses of the two legs have cancelled, as far as the return mirrors the slowing.
 */
final class EnergyBalance {
    /** The legs are fitted up to this share of φ2, and compared at evenly spaced levels below it. */
    private static final double TOP = 0.85;

    private static final int LEVELS = 16;
    /** The first levels serve as φ1. */
    private static final int STATIONS = 9;

    private static final int JACKKNIFE_GROUPS = 8;
    private static final double LEAD_IN_QUARTERS = 0.1;

    private final Stand stand;
    private final Swing swing;
    private final ServoWork work;
    private final Trace angle;
    private final Trace flywheel;
    private final Reversal reversal;
    private final double[] levels = new double[LEVELS];
    private final double[] outward = new double[LEVELS];
    private final double[] back = new double[LEVELS];
    private final double[] lambdas = new double[STATIONS];
    private final double summedNoise;

    EnergyBalance(Stand stand, Swing swing, ServoWork work) {
        this(stand, swing, work, swing.binned(swing.angle()), swing.binned(swing.flywheel()));
    }

    private EnergyBalance(Stand stand, Swing swing, ServoWork work, Trace angle, Trace flywheel) {
        this.stand = stand;
        this.swing = swing;
        this.work = work;
        this.angle = angle;
        this.flywheel = flywheel;
        reversal = Reversal.of(angle);
        double phi2 = reversal.held();
        Peak peak = Peak.highestOf(angle);
        var slowing = new Leg(angle.between(angle.start(), peak.outwardAt(TOP * phi2)));
        var mirrored = new Leg(angle.between(peak.backAt(TOP * phi2), angle.end()));
        Arrays.setAll(levels, k -> phi2 * (swing.lowest() + (TOP - swing.lowest()) * (k + 2) / (LEVELS + 3)));
        Arrays.setAll(outward, k -> slowing.rateAt(levels[k]));
        Arrays.setAll(back, k -> mirrored.rateAt(levels[k]));
        double from = reversal.go() - Math.min(reversal.pause() / 2, LEAD_IN_QUARTERS * swing.quarterPeriod());
        for (int k = 0; k < STATIONS; k++) {
            double servo = work.between(angle, flywheel, from, mirrored.timeAt(levels[k]), back[k]);
            lambdas[k] = (springTerm(k) + servo) / meanSquareRate(k) - stand.dryInertia();
        }
        summedNoise = work.summedNoise(from, mirrored.timeAt(levels[STATIONS / 2])) / meanSquareRate(STATIONS / 2);
    }

    MeasuredSwing measure() {
        List<EnergyBalance> replicates =
                IntStream.range(0, JACKKNIFE_GROUPS).mapToObj(this::without).toList();
        return new MeasuredSwing(
                swing.angle().start(),
                swing.angle().end(),
                reversal.crest(),
                reversal.pause(),
                lambda(),
                noise(replicates),
                swing.side() * overStations(this::perZero),
                lambda() + stand.dryInertia() - overStations(k -> springTerm(k) / meanSquareRate(k)),
                freeInertia(),
                Scatter.jackknife(replicates.stream()
                        .mapToDouble(EnergyBalance::freeInertia)
                        .toArray()),
                asymmetry(),
                asymmetryEffect(),
                levels,
                outward,
                Arrays.stream(back).map(Math::abs).toArray(),
                lambdas);
    }

    private double lambda() {
        return StatUtils.mean(lambdas);
    }

    private EnergyBalance without(int group) {
        return new EnergyBalance(
                stand,
                swing,
                work,
                angle.keeping(i -> i % JACKKNIFE_GROUPS != group),
                flywheel.keeping(i -> i % JACKKNIFE_GROUPS != group));
    }

    /** The stations share φ2 and most of W, so their scatter alone would be too small. */
    private double noise(List<EnergyBalance> replicates) {
        double jackknife = Scatter.jackknife(
                replicates.stream().mapToDouble(EnergyBalance::lambda).toArray());
        double perRadianHeld = stand.stiffness() * reversal.held() / meanSquareRate(STATIONS / 2);
        return Scatter.inQuadrature(
                Math.max(jackknife, Scatter.standardError(lambdas)),
                summedNoise,
                perRadianHeld * swing.roundingOfAngle());
    }

    /** Only the spring's term depends on the angle's zero, and it does so linearly. */
    private double perZero(int station) {
        return stand.stiffness() * (reversal.crest() + reversal.held() - 2 * levels[station]) / meanSquareRate(station);
    }

    private double freeInertia() {
        return FreeSlowing.inertia(stand.stiffness(), reversal.crest(), levels, outward);
    }

    /** The r.m.s. difference of the legs' speeds at equal angles, over their r.m.s. speed. */
    private double asymmetry() {
        double[] differences = new double[LEVELS];
        Arrays.setAll(differences, k -> outward[k] + back[k]);
        return Math.sqrt(StatUtils.sumSq(differences) / StatUtils.sumSq(outward));
    }

    /** By how much λ66 reads high if the losses grow with the square of the rate, which is the most that they do. */
    private double asymmetryEffect() {
        return overStations(k -> {
            double lost = ((lambdas[k] + stand.dryInertia()) * outward[k] * outward[k] - springTerm(k)) / 2;
            double excess = StatUtils.sumSq(back, k, LEVELS - k) / StatUtils.sumSq(outward, k, LEVELS - k) - 1;
            return lost * excess / meanSquareRate(k);
        });
    }

    private static double overStations(IntToDoubleFunction quantity) {
        return IntStream.range(0, STATIONS).mapToDouble(quantity).average().orElseThrow();
    }

    private double springTerm(int station) {
        return stand.stiffness() * (reversal.meanSquare() - levels[station] * levels[station]);
    }

    private double meanSquareRate(int station) {
        return (outward[station] * outward[station] + back[station] * back[station]) / 2;
    }
}
