package org.towtank.extrapolation.tows;

/** A flat plate's friction coefficient against the Reynolds number. */
public enum FrictionLine {
    PRANDTL_SCHLICHTING,
    ITTC_1957;

    public double at(double reynolds) {
        double log = Math.log10(reynolds);
        return switch (this) {
            case PRANDTL_SCHLICHTING -> 0.455 / Math.pow(log, 2.58);
            case ITTC_1957 -> 0.075 / Math.pow(log - 2, 2);
        };
    }
}
