package org.towtank.extrapolation.fairing;

import org.jspecify.annotations.Nullable;
import org.towtank.extrapolation.tows.Noise;

/**
 * One point to be faired.
 *
 * @param value ln C_T
 * @param stated the noise that the point states for it
 */
public record Sample(double froude, double value, @Nullable Noise stated) {
    /** The stated standard deviation, or 0. */
    double noise() {
        return stated == null ? 0 : stated.ofCoefficient();
    }
}
