package org.towtank.inertia.stages;

import org.towtank.campaign.result.Findings;
import org.towtank.inertia.Scatter;

/** Each run's scatter about a joint fit, over its own noise: near 1 if the run follows the fit. */
public final class Misfits {
    private static final double POOR_FIT = 3;

    private final double[] ofRuns;
    private final double usual;

    public Misfits(double[] ofRuns) {
        this.ofRuns = ofRuns;
        usual = Scatter.median(ofRuns);
    }

    /** Warns if most runs miss the fit. */
    public void check(Findings findings) {
        if (usual > POOR_FIT) {
            findings.warn(
                    TowWarnings.POOR_FIT,
                    "The runs stray from one equation of motion by %.0f times their noise. Check the weights and the stages.",
                    usual);
        }
    }

    public boolean isSuspect(int run) {
        return ofRuns[run] > POOR_FIT * Math.max(1, usual);
    }
}
