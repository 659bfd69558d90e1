package org.towtank.inertia.yaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.towtank.inertia.Scatter;
import org.towtank.inertia.Stretch;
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

    /** Neighbouring samples move λ66 alike, so they are tried together, in about so many blocks to a leg. */
    private static final int BLOCKS_PER_LEG = 20;

    /** Of the reversal's angle: too little to move a sample across a level. */
    private static final double NUDGE = 1e-10;

    /** Noise alone leaves the stations' standard error below λ66's own. So many times that shows a fault of the swing. */
    private static final double STATIONS_DISAGREE = 2;

    private static final double LEAD_IN_QUARTERS = 0.1;

    private final Stand stand;
    private final Swing swing;
    private final ServoWork work;
    private final Trace angle;
    private final Layout layout;
    private final Leg slowing;
    private final Leg mirrored;
    private final Reversal reversal;
    private final double[] levels = new double[LEVELS];
    private final double[] outward = new double[LEVELS];
    private final double[] back = new double[LEVELS];
    private final double[] lambdas = new double[STATIONS];
    private final double workFrom;

    /** Which samples are fitted. It is held for the budget. */
    record Layout(Reversal.Layout reversal, Stretch slowing, Stretch mirrored) {
        static Layout of(Trace angle) {
            Reversal.Layout reversal = Reversal.layoutOf(angle);
            double top = TOP * Reversal.of(angle, reversal).held();
            Peak peak = Peak.highestOf(angle);
            return new Layout(
                    reversal,
                    angle.stretch(angle.start(), peak.outwardAt(top)),
                    angle.stretch(peak.backAt(top), angle.end()));
        }

        boolean uses(int sample) {
            return slowing.holds(sample) || mirrored.holds(sample) || reversal.uses(sample);
        }
    }

    /** @param size the root of the sum of the samples' squared changes, rad */
    private record Nudged(EnergyBalance balance, double size) {}

    /** @param layout of the swing's binned angle */
    EnergyBalance(Stand stand, Swing swing, ServoWork work, Layout layout) {
        this(stand, swing, work, swing.binned(swing.angle()), layout);
    }

    private EnergyBalance(Stand stand, Swing swing, ServoWork work, Trace angle, Layout layout) {
        this.stand = stand;
        this.swing = swing;
        this.work = work;
        this.angle = angle;
        this.layout = layout;
        reversal = Reversal.of(angle, layout.reversal);
        double phi2 = reversal.held();
        slowing = new Leg(angle.slice(layout.slowing));
        mirrored = new Leg(angle.slice(layout.mirrored));
        Arrays.setAll(levels, k -> phi2 * (swing.lowest() + (TOP - swing.lowest()) * (k + 2) / (LEVELS + 3)));
        Arrays.setAll(outward, k -> slowing.rateAt(levels[k]));
        Arrays.setAll(back, k -> mirrored.rateAt(levels[k]));
        workFrom = reversal.go() - Math.min(reversal.pause() / 2, LEAD_IN_QUARTERS * swing.quarterPeriod());
        for (int k = 0; k < STATIONS; k++) {
            double servo = work.between(angle, workFrom, mirrored.timeAt(levels[k]), back[k]);
            lambdas[k] = (springTerm(k) + servo) / meanSquareRate(k) - stand.dryInertia();
        }
    }

    /** @param withNoise false in the budget's reruns, which leave it at 0 */
    MeasuredSwing measure(boolean withNoise) {
        List<Nudged> nudged = withNoise ? nudged() : List.of();
        return new MeasuredSwing(
                swing.angle().start(),
                swing.angle().end(),
                reversal.crest(),
                reversal.pause(),
                lambda(),
                withNoise ? noise(nudged) : 0,
                Math.max(1, angleFreedom()),
                swing.side() * overStations(this::perZero),
                lambda() + stand.dryInertia() - overStations(k -> springTerm(k) / meanSquareRate(k)),
                freeInertia(),
                fromAngle(nudged, EnergyBalance::freeInertia),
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

    /** The balance again with each block of the angle's samples a little higher. */
    private List<Nudged> nudged() {
        int width = Math.max(1, layout.slowing.size() / BLOCKS_PER_LEG);
        double nudge = NUDGE * reversal.held();
        List<Nudged> all = new ArrayList<>();
        for (int from = 0; from < angle.size(); from += width) {
            int to = Math.min(from + width, angle.size());
            if (IntStream.range(from, to).anyMatch(layout::uses)) {
                double[] values = angle.values().clone();
                IntStream.range(from, to).forEach(i -> values[i] += nudge);
                var higher = new Trace(angle.times(), values);
                // The times at which the hull stops and starts are read from the top's samples, and share their noise.
                Layout retimed = IntStream.range(from - 1, to + 1).anyMatch(layout.reversal.top()::holds)
                        ? new Layout(Reversal.layoutOf(higher), layout.slowing, layout.mirrored)
                        : layout;
                all.add(new Nudged(
                        new EnergyBalance(stand, swing, work, higher, retimed), nudge * Math.sqrt(to - from)));
            }
        }
        return all;
    }

    /** The stations share φ2 and most of W, so their scatter alone would be too small. */
    private double noise(List<Nudged> nudged) {
        double[] fromServo = IntStream.range(0, STATIONS)
                .mapToObj(k -> MathArrays.scale(
                        1 / meanSquareRate(k) / STATIONS,
                        work.errors(angle, workFrom, mirrored.timeAt(levels[k]), back[k])))
                .reduce(MathArrays::ebeAdd)
                .orElseThrow();
        double perRadianHeld = stand.stiffness() * reversal.held() / meanSquareRate(STATIONS / 2);
        double noise = Scatter.inQuadrature(
                fromAngle(nudged, EnergyBalance::lambda),
                Scatter.inQuadrature(fromServo),
                perRadianHeld * swing.roundingOfAngle());
        double ofStations = Scatter.standardError(lambdas);
        return ofStations > STATIONS_DISAGREE * noise ? ofStations : noise;
    }

    /** What the angle's noise about the legs' curves leaves in a quantity. */
    private double fromAngle(List<Nudged> nudged, ToDoubleFunction<EnergyBalance> quantity) {
        double squares = Stream.of(slowing.curve(), mirrored.curve())
                .mapToDouble(curve -> curve.freedom() * curve.noise() * curve.noise())
                .sum();
        double unmoved = quantity.applyAsDouble(this);
        return Math.sqrt(squares / Math.max(1, angleFreedom()))
                * Scatter.inQuadrature(nudged.stream()
                        .mapToDouble(each -> (quantity.applyAsDouble(each.balance) - unmoved) / each.size)
                        .toArray());
    }

    private int angleFreedom() {
        return slowing.curve().freedom() + mirrored.curve().freedom();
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
