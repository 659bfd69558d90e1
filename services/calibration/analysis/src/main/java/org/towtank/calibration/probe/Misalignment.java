package org.towtank.calibration.probe;

import org.towtank.numerics.Estimate;

/** How far the calibration rig sits askew of the stream, in degrees: Δz in the plane of its tilt, and Δy across it. */
record Misalignment(Estimate deltaZ, Estimate deltaY) {
    static final Misalignment NONE = new Misalignment(Estimate.withoutUncertainty(0), Estimate.withoutUncertainty(0));
}
