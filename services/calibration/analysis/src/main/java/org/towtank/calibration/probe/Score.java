package org.towtank.calibration.probe;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/**
 * How well one function of one probe follows its points.
 *
 * @param heldOutRms the RMS error at each point of a fit made without it; infinite if some point can't be spared
 */
record Score(double[] residuals, double heldOutRms) {

    /** A table passes through its nodes, so only its held-out misses say anything. */
    static Score ofTable(double[] heldOutMisses) {
        double rms = rms(heldOutMisses);
        return new Score(heldOutMisses, Double.isNaN(rms) ? Double.POSITIVE_INFINITY : rms);
    }

    double rms() {
        return rms(residuals);
    }

    /** The paper's score: how many residuals are larger than their RMS. */
    int exceedances() {
        double rms = rms();
        return (int) Arrays.stream(residuals)
                .filter(residual -> Math.abs(residual) > rms)
                .count();
    }

    private static double rms(double[] values) {
        return Math.sqrt(StatUtils.sumSq(values) / values.length);
    }
}
