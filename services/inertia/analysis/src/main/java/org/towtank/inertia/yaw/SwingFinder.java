package org.towtank.inertia.yaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.towtank.campaign.data.Run;
import org.towtank.inertia.Scatter;
import org.towtank.inertia.Stretch;
import org.towtank.inertia.Trace;
import org.towtank.numerics.Refusal;

/** Finds the reversals that the hull reaches with its flywheel locked and leaves with it driven. */
final class SwingFinder {
    /** A turn counts once the angle has come back by this share of its range, and by this much of its noise. */
    private static final double LEAST_RETREAT = 0.05;

    private static final double LEAST_RETREAT_IN_NOISE = 20;
    /** Both legs must reach down to this share of the reversal's angle, where 87 % of the speed is left. */
    private static final double LATEST_START = 0.5;

    private static final double NEAR_REVERSAL = 0.9;
    private static final double DRIVEN_OVER_LOCKED = 5;
    private static final double FULL_RATE = 0.99;
    private static final int FEWEST_SAMPLES_PER_LEG = 16;
    private static final double LONGEST_GAP_IN_QUARTERS = 0.1;

    private final Run run;
    private final Trace angle;
    private final Trace flywheel;
    private final List<String> reasons = new ArrayList<>();

    /**
     * Where a swing lies in the record, and how it is turned. It is held for the budget.
     *
     * @param locked where the flywheel's zero is read
     * @param sense of the flywheel's channel in the return
     * @param quarterPeriod in samples
     */
    private record Cut(Stretch whole, Stretch locked, double side, double sense, double lowest, double quarterPeriod) {}

    SwingFinder(Run run) {
        this.run = run;
        // An encoder may count from 0 to 360°.
        angle = new Trace(run.times(), run.series(YawInertia.ANGLE)).map(read -> Math.IEEEremainder(read, 2 * Math.PI));
        flywheel = new Trace(run.times(), run.series(YawInertia.FLYWHEEL));
    }

    /** @throws Refusal if there is none */
    List<Swing> swings() {
        return run.choices().hold("swings", this::cuts).stream()
                .map(this::swing)
                .toList();
    }

    private Swing swing(Cut cut) {
        double locked = flywheel.slice(cut.locked).mean();
        return new Swing(
                angle.slice(cut.whole).map(read -> cut.side * read),
                flywheel.slice(cut.whole).map(rate -> cut.sense * (rate - locked)),
                cut.side,
                cut.lowest,
                cut.quarterPeriod * run.step(),
                run.step());
    }

    private List<Cut> cuts() {
        List<Integer> turns = turns(angle.values());
        List<Cut> swings = new ArrayList<>();
        for (int k = 1; k + 1 < turns.size(); k++) {
            try {
                swingAt(turns.get(k - 1), turns.get(k), turns.get(k + 1)).ifPresent(swings::add);
            } catch (Refusal refusal) {
                reasons.add(refusal.reason());
            }
        }
        if (swings.isEmpty()) {
            throw new Refusal(whyNone(turns.size() > 2));
        }
        reasons.forEach(reason -> run.warn(YawWarnings.SWING_UNUSABLE, "%s", reason));
        return swings;
    }

    private String whyNone(boolean turns) {
        if (!reasons.isEmpty()) {
            return reasons.get(0);
        }
        return turns
                ? "there is no reversal that the hull reaches with the flywheel locked and leaves with it driven. Check the servo and the flywheel's channel."
                : "the angle has no reversal. Record the free swing, its reversal and the driven return.";
    }

    /** The indices at which the angle turns, between those at which its first movement starts and its last ends. */
    private static List<Integer> turns(double[] angle) {
        double retreat = Math.max(
                LEAST_RETREAT * (StatUtils.max(angle) - StatUtils.min(angle)), LEAST_RETREAT_IN_NOISE * noise(angle));
        List<Integer> turns = new ArrayList<>();
        int highest = 0;
        int lowest = 0;
        int heading = 0;
        for (int i = 1; i < angle.length; i++) {
            highest = angle[i] > angle[highest] ? i : highest;
            lowest = angle[i] < angle[lowest] ? i : lowest;
            if (heading >= 0 && angle[highest] - angle[i] > retreat) {
                turns.add(highest);
                heading = -1;
                lowest = i;
            } else if (heading <= 0 && angle[i] - angle[lowest] > retreat) {
                turns.add(lowest);
                heading = 1;
                highest = i;
            }
        }
        turns.add(heading > 0 ? highest : lowest);
        return turns;
    }

    private static double noise(double[] angle) {
        double[] bends = new double[angle.length - 2];
        Arrays.setAll(bends, i -> angle[i] - 2 * angle[i + 1] + angle[i + 2]);
        return Scatter.robustDeviation(bends) / Math.sqrt(6);
    }

    /** Empty for a turn that is not meant as a test: a winding up, or a swing that the servo leaves alone. */
    private Optional<Cut> swingAt(int before, int turn, int after) {
        double side = Math.signum(angle.values()[turn] - angle.values()[before]);
        var peak = new Peak(angle.slice(before, after + 1).map(read -> side * read), turn - before);
        if (peak.height() <= 0) {
            return Optional.empty();
        }
        Stretch slowing = flywheel.stretch(peak.outwardAt(0), peak.outwardAt(NEAR_REVERSAL * peak.height()));
        Trace outward = flywheel.slice(slowing);
        Trace back = flywheel.between(peak.backAt(NEAR_REVERSAL * peak.height()), peak.backAt(0));
        if (outward.size() < 2 || back.size() < 2) {
            return Optional.empty();
        }
        double locked = outward.mean();
        // The servo makes good the losses, so it speeds the flywheel up for as long as it mirrors the swing.
        Peak fastest = Peak.highestOf(back.map(rate -> Math.abs(rate - locked)));
        if (fastest.height()
                <= DRIVEN_OVER_LOCKED * StatUtils.max(outward.map(Math::abs).values())) {
            return Optional.empty();
        }
        double sense = Math.signum(back.values()[fastest.index()] - locked);
        if (sense != side) {
            run.warn(
                    YawWarnings.SIGN, "the flywheel's rate is counted against the angle's sense, and is turned round.");
        }
        Trace driven = back.keeping(i -> sense * (back.values()[i] - locked) > FULL_RATE * fastest.height());
        return Optional.of(cut(peak, slowing, side, sense, driven.start()));
    }

    private Cut cut(Peak peak, Stretch locked, double side, double sense, double drivenUntil) {
        Trace legs = peak.angle();
        double lowest = Math.max(0, Math.max(legs.values()[0], legs.at(drivenUntil)) / peak.height());
        if (lowest > LATEST_START) {
            throw Refusal.of(
                    "the swing that reverses at %.2f s is recorded and mirrored only beyond %.0f %% of its angle. Both legs must reach %.0f %% or less.",
                    peak.time(), 100 * lowest, 100 * LATEST_START);
        }
        double from = peak.outwardAt(lowest * peak.height());
        double until = peak.backAt(lowest * peak.height());
        double slowing = peak.outwardAt(NEAR_REVERSAL * peak.height()) - from;
        if (slowing < FEWEST_SAMPLES_PER_LEG * run.step()) {
            throw Refusal.of(
                    "the swing that reverses at %.2f s slows within %.0f samples. Record at %.0f Hz or more.",
                    peak.time(), slowing / run.step(), Math.ceil(FEWEST_SAMPLES_PER_LEG / slowing));
        }
        double quarterPeriod = slowing * (Math.PI / 2) / (Math.asin(NEAR_REVERSAL) - Math.asin(lowest));
        if (run.gaps().stream()
                .anyMatch(gap -> gap.to() > from
                        && gap.from() < until
                        && gap.duration() > LONGEST_GAP_IN_QUARTERS * quarterPeriod)) {
            throw Refusal.of("samples are missing in the swing that reverses at %.2f s. Repeat it.", peak.time());
        }
        return new Cut(angle.stretch(from, until), locked, side, sense, lowest, quarterPeriod / run.step());
    }
}
