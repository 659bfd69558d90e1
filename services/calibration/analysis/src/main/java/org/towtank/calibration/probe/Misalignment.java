package org.towtank.calibration.probe;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.towtank.numerics.Estimate;

/** How far the calibration rig sits askew of the stream, in degrees: Δz in the plane of its tilt, and Δy across it. */
record Misalignment(Estimate deltaZ, Estimate deltaY) {
    static final Misalignment NONE = withoutUncertainty(Complex.ZERO);

    /** Adds its errors to an estimate that moves by so much per degree. One that was not sought adds none. */
    Estimate widen(Estimate estimate, double perDeltaZ, double perDeltaY) {
        return deltaZ.uncertainty() == null
                ? estimate
                : Estimate.combined(
                        estimate.value(), new double[] {1, perDeltaZ, perDeltaY}, List.of(estimate, deltaZ, deltaY));
    }

    /** @param degrees Δz + iΔy */
    static Misalignment withoutUncertainty(Complex degrees) {
        return new Misalignment(
                Estimate.withoutUncertainty(degrees.getReal()), Estimate.withoutUncertainty(degrees.getImaginary()));
    }
}
