package org.towtank.inertia.stages;

import org.towtank.numerics.Water;

/**
 * The pulleys between the falling weight and the line.
 *
 * @param ratio n: the line's travel per unit of the weight's fall
 * @param efficiency η: the share of the weight's tension that reaches the line
 */
public record Drive(double ratio, double efficiency) {

    /** F = η·w·g/n, N. */
    public double pull(double weight) {
        return efficiency * weight * Water.GRAVITY / ratio;
    }

    /** η·w/n², the weight's own inertia as felt at the line, kg. */
    public double feltMass(double weight) {
        return efficiency * weight / (ratio * ratio);
    }
}
