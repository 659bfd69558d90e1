package org.towtank.extrapolation.tows;

import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Window;
import org.towtank.numerics.Water;

/**
 * One steady speed of the model, in SI.
 *
 * @param length the model's
 * @param interference the wave and strut resistance that is given for it
 * @param noise if the point states one or has a record
 * @param window the averaged stretch, if it is a whole record
 */
public record Tow(
        String id,
        Configuration configuration,
        double length,
        Water water,
        double speed,
        double resistance,
        double interference,
        @Nullable Noise noise,
        @Nullable Window window) {

    public double froude() {
        return speed / Math.sqrt(Water.GRAVITY * length);
    }

    public double reynolds() {
        return speed * length / water.viscosity();
    }

    /** C_T on a wetted area. */
    public double total(double area) {
        return resistance / (water.density() / 2 * speed * speed * area);
    }

    /** The standard deviation of C_T, as a share of it. */
    public double noiseOrZero() {
        return noise == null ? 0 : noise.ofCoefficient();
    }

    public Tow at(double otherSpeed) {
        return new Tow(id, configuration, length, water, otherSpeed, resistance, interference, noise, window);
    }

    public Tow withoutInterference() {
        return new Tow(id, configuration, length, water, speed, resistance - interference, 0, noise, window);
    }
}
