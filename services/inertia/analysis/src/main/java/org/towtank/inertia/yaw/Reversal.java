package org.towtank.inertia.yaw;

import org.towtank.inertia.Trace;
import org.towtank.numerics.LeastSquares;

/**
 * Where the hull turns, whether or not it is held there.
 *
 * @param angle φ2, rad
 * @param stop when the hull comes to rest, s
 * @param go when it starts back, s
 */
record Reversal(double angle, double stop, double go) {
    private static final double NEAR = 0.98;
    private static final double FAR = 0.90;
    /** On a cosine, the time from the near level to the crest over the time between the two levels. */
    private static final double TO_CREST = Math.acos(NEAR) / (Math.acos(FAR) - Math.acos(NEAR));

    static Reversal of(Trace angle) {
        Peak peak = Peak.highestOf(angle);
        // Noise makes the highest sample too high, so the levels are set again from the first answer.
        return below(peak, below(peak, peak.height()).angle());
    }

    double pause() {
        return Math.max(0, go - stop);
    }

    /** Fits a level with a flank falling away on either side. */
    private static Reversal below(Peak peak, double height) {
        double from = peak.outwardAt(FAR * height);
        double until = peak.backAt(FAR * height);
        double stop = crest(from, peak.outwardAt(NEAR * height));
        double go = crest(until, peak.backAt(NEAR * height));
        Trace top = peak.angle().between(from, until);
        double[][] design = new double[top.size()][];
        for (int i = 0; i < top.size(); i++) {
            double early = Math.max(0, stop - top.times()[i]);
            double late = Math.max(0, top.times()[i] - go);
            design[i] = new double[] {1, early * early, early * early * early, late * late, late * late * late};
        }
        return new Reversal(LeastSquares.fit(design, top.values()).coefficients()[0], stop, go);
    }

    private static double crest(double far, double near) {
        return near + TO_CREST * (near - far);
    }
}
