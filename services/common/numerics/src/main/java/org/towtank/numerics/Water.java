package org.towtank.numerics;

import org.hipparchus.analysis.interpolation.NevilleInterpolator;

/**
 * Water properties after ITTC 7.5-02-01-03, Fresh Water and Seawater Properties.
 *
 * @param density kg/m³
 * @param viscosity kinematic, m²/s
 */
public record Water(double density, double viscosity) {
    /** Standard gravity, m/s². */
    public static final double GRAVITY = 9.80665;

    private static final double[] CELSIUS = {1, 5, 10, 15, 20, 25, 30, 35, 40};
    private static final double[] FRESH_DENSITY = {
        999.9018, 999.9666, 999.7025, 999.1026, 998.2072, 997.0476, 995.6495, 994.0333, 992.2164
    };
    private static final double[] FRESH_VISCOSITY = {
        1.7312, 1.5182, 1.3063, 1.1386, 1.0034, 0.89266, 0.80071, 0.72344, 0.65785
    };
    private static final double[] SEA_DENSITY = {
        1028.0941, 1027.7225, 1027.0000, 1026.0210, 1024.8103, 1023.3873, 1021.7694, 1019.9727, 1018.0142
    };
    private static final double[] SEA_VISCOSITY = {
        1.7926, 1.5762, 1.3604, 1.1892, 1.0508, 0.93713, 0.84253, 0.76285, 0.69503
    };

    public static Water fresh(double celsius) {
        return new Water(interpolate(FRESH_DENSITY, celsius), 1e-6 * interpolate(FRESH_VISCOSITY, celsius));
    }

    public static Water sea(double celsius) {
        return new Water(interpolate(SEA_DENSITY, celsius), 1e-6 * interpolate(SEA_VISCOSITY, celsius));
    }

    // The table is smooth enough for one polynomial through all rows.
    private static double interpolate(double[] table, double celsius) {
        if (!(celsius >= 0 && celsius <= 40)) {
            throw Refusal.of(
                    "The water temperature %s °C is outside the table's 0–40 °C. Correct it, or give density and viscosity.",
                    celsius);
        }
        return new NevilleInterpolator().interpolate(CELSIUS, table).value(celsius);
    }
}
