package org.towtank.extrapolation.tows;

/** A flat plate's friction coefficient against the Reynolds number. */
public enum FrictionLine {
    PRANDTL_SCHLICHTING,
    ITTC_1957;

    public double at(double reynolds) {
        return switch (this) {
            case PRANDTL_SCHLICHTING -> prandtlSchlichting(reynolds);
            case ITTC_1957 -> ittc1957(reynolds);
        };
    }

    /** The turbulent plate of Prandtl and Schlichting, as Sokolov (2023) gives it for the Krylov Centre's method. */
    private static double prandtlSchlichting(double reynolds) {
        return 0.455 / Math.pow(Math.log10(reynolds), 2.58);
    }

    /** The ITTC-1957 model–ship correlation line, ITTC 7.5-02-02-01. */
    private static double ittc1957(double reynolds) {
        return 0.075 / Math.pow(Math.log10(reynolds) - 2, 2);
    }

    /** Blasius's laminar plate, the least friction that a hull can have. */
    public static double blasius(double reynolds) {
        return 1.328 / Math.sqrt(reynolds);
    }
}
