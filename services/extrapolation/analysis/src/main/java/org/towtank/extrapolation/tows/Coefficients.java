package org.towtank.extrapolation.tows;

import java.util.List;

/**
 * A tow, made dimensionless in one method's terms.
 *
 * @param total C_T
 * @param friction C_F
 * @param residuary C_R = C_T − (1 + k)·C_F
 */
public record Coefficients(Tow tow, double total, double friction, double residuary) {

    public static List<Coefficients> of(List<Tow> tows, double area, FrictionLine line, double formFactor) {
        return tows.stream()
                .map(tow -> {
                    double friction = line.at(tow.reynolds());
                    return new Coefficients(tow, tow.total(area), friction, tow.total(area) - formFactor * friction);
                })
                .toList();
    }

    public double speed() {
        return tow.speed();
    }

    /** The standard deviation that the point states, relative to C_T, or 0. */
    public double statedNoise() {
        return tow.noiseOrZero();
    }

    public double froude() {
        return tow.froude();
    }
}
