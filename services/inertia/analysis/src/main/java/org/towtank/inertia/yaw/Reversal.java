package org.towtank.inertia.yaw;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.towtank.inertia.Smooth;
import org.towtank.inertia.Stretch;
import org.towtank.inertia.Trace;
import org.towtank.numerics.LeastSquares;

/**
 * Where the hull turns. A clamp never closes exactly at the crest, and takes the energy that the hull then has. So a
 * hull that is held has two φ2: one that the slowing reaches, and a lower one that the return starts from.
 *
 * @param crest φ2 of the slowing, rad
 * @param held φ2 of the return, rad
 * @param stop when the hull comes to rest, s
 * @param go when it starts back, s
 */
record Reversal(double crest, double held, double stop, double go) {
    private static final double NEAR = 0.98;
    private static final double FAR = 0.90;
    /** On a cosine, the time from the near level to the crest over the time between the two levels. */
    private static final double TO_CREST = Math.acos(NEAR) / (Math.acos(FAR) - Math.acos(NEAR));

    /** The crest is fitted from this share of its height on, where a quintic follows a cosine to two millionths. */
    private static final double FLANK = 0.5;

    private static final int FLANK_DEGREE = 5;
    /** A shorter pause is none, as a share of the time from the far level to the crest. */
    private static final double SHORTEST_HOLD = 0.3;
    /** The top's fit takes a fourth power on either side if it has so many quiet samples. */
    private static final int ENOUGH_FOR_QUARTIC = 20;

    /** Noise beyond this share of the height hides the clamp's error, and would upset the finer fits. */
    private static final double QUIET = 0.0015;

    /**
     * Which samples are fitted, and how. It stays the same when the record is slightly moved.
     *
     * @param flank of the slowing, if its crest is fitted apart
     * @param stop as a share of the trace's duration, as is {@code go}
     */
    record Layout(@Nullable Stretch flank, Stretch top, double stop, double go, boolean isQuiet) {
        boolean uses(int sample) {
            return top.holds(sample) || (flank != null && flank.holds(sample));
        }
    }

    static Reversal of(Trace angle, Layout layout) {
        double stop = angle.start() + layout.stop * angle.duration();
        double go = angle.start() + layout.go * angle.duration();
        double held = level(angle.slice(layout.top), stop, go, layout.isQuiet);
        return new Reversal(layout.flank == null ? held : crestOf(angle.slice(layout.flank)), held, stop, go);
    }

    static Layout layoutOf(Trace angle) {
        Peak peak = Peak.highestOf(angle);
        Trace flank = angle.between(peak.outwardAt(FLANK * peak.height()), peak.outwardAt(NEAR * peak.height()));
        boolean isQuiet =
                flank.size() > 2 * FLANK_DEGREE && new Smooth(flank, FLANK_DEGREE).noise() < QUIET * peak.height();
        // Noise makes the highest sample too high, so the levels are set again from the first answer.
        Reversal first = of(angle, below(peak, peak.height(), peak.height(), isQuiet));
        return below(peak, Math.min(first.crest, peak.height()), Math.min(first.held, peak.height()), isQuiet);
    }

    double pause() {
        return Math.max(0, go - stop);
    }

    /** The mean of both legs' φ2². */
    double meanSquare() {
        return (crest * crest + held * held) / 2;
    }

    private static Layout below(Peak peak, double crest, double held, boolean isQuiet) {
        Trace angle = peak.angle();
        double from = peak.outwardAt(FAR * crest);
        double until = peak.backAt(FAR * held);
        double stop = restTime(from, peak.outwardAt(NEAR * crest));
        double pause = until - from - 2 * (stop - from);
        if (!isQuiet || pause < SHORTEST_HOLD * (stop - from)) {
            double go = restTime(until, peak.backAt(NEAR * held));
            return new Layout(null, angle.stretch(from, until), shareOf(angle, stop), shareOf(angle, go), isQuiet);
        }
        // The hull may still fall back into the clamp early in the pause.
        Stretch top = angle.stretch(stop + pause / 2, until);
        Trace hold = angle.slice(top);
        // From the far level back, so that no noise in the pause is taken for the start.
        Trace near = hold.keeping(i -> hold.values()[i] > NEAR * held);
        double go = restTime(
                until, near.size() == 0 ? stop + pause : new Peak(hold, hold.indexAt(near.end())).backAt(NEAR * held));
        return new Layout(
                angle.stretch(peak.outwardAt(FLANK * crest), stop),
                top,
                shareOf(angle, stop),
                shareOf(angle, go),
                true);
    }

    private static double shareOf(Trace angle, double time) {
        return (time - angle.start()) / angle.duration();
    }

    /** The maximum of the free slowing's own curve, which lies near its end. */
    private static double crestOf(Trace flank) {
        var curve = new Smooth(flank, FLANK_DEGREE);
        // The mean deceleration stands for that at the crest, which noise would spoil.
        double deceleration = 2 * (curve.at(flank.end()) - curve.at(flank.start())) / Math.pow(flank.duration(), 2);
        return curve.at(flank.end() + curve.rateAt(flank.end()) / deceleration);
    }

    /** Fits a level with a flank falling away after it, and before it if the trace starts that early. */
    private static double level(Trace top, double stop, double go, boolean isQuiet) {
        int powers = isQuiet && top.size() >= ENOUGH_FOR_QUARTIC ? 3 : 2;
        boolean hasBothFlanks = top.indexAt(stop) > 0;
        double[][] design = new double[top.size()][1 + (hasBothFlanks ? 2 : 1) * powers];
        for (int i = 0; i < top.size(); i++) {
            double early = Math.max(0, stop - top.times()[i]);
            double late = Math.max(0, top.times()[i] - go);
            Arrays.setAll(design[i], j -> j == 0 ? 1 : Math.pow(j <= powers ? late : early, 2 + (j - 1) % powers));
        }
        return LeastSquares.fit(design, top.values()).coefficients()[0];
    }

    private static double restTime(double far, double near) {
        return near + TO_CREST * (near - far);
    }
}
