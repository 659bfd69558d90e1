package org.towtank.extrapolation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Models of 4.5 m and 4 m² whose C_T is known, in water of 1000 kg/m³ and 1.1·10⁻⁶ m²/s. */
enum SimulatedHull {
    SMOOTH(0.105, 0.3),
    /** A hump of 12 %. Of 27 speeds, eight lie on its upper two thirds. */
    HUMP(0.105, 0.3),
    /** Bow and stern waves that interfere. */
    WAVY(0.105, 0.4),
    /** Over the main hump to Fr = 1. */
    FAST(0.25, 1.0),
    /** On its plateau. */
    SUBMERGED(1.02, 1.18);

    static final double CRITICAL_SPEED = Math.sqrt(9.80665 * 4.5);

    final double slowest;
    final double fastest;

    SimulatedHull(double slowest, double fastest) {
        this.slowest = slowest;
        this.fastest = fastest;
    }

    static double friction(double reynolds) {
        return 0.075 / Math.pow(Math.log10(reynolds) - 2, 2);
    }

    double total(double froude) {
        double viscous = 1.2 * friction(froude * CRITICAL_SPEED * 4.5 / 1.1e-6);
        double waves = 0.12 * Math.pow(froude, 4);
        return switch (this) {
            case SMOOTH -> viscous + waves;
            case HUMP -> (viscous + waves) * (1 + 0.12 * Math.exp(-Math.pow((froude - 0.225) / 0.03, 2)));
            case WAVY -> viscous + waves * (1 + 0.25 * Math.cos(1 / (froude * froude)));
            case FAST -> viscous + 0.004 / (Math.pow(0.45 / froude, 6) + Math.pow(froude / 0.45, 2));
            case SUBMERGED -> viscous;
        };
    }

    /** Froude numbers in even steps. */
    double[] speeds(int count) {
        return IntStream.range(0, count).mapToDouble(i -> at(i / (count - 1.0))).toArray();
    }

    /** Each of those twice, 0.5 % apart. */
    double[] pairs(int count) {
        return Arrays.stream(speeds(count))
                .flatMap(each -> DoubleStream.of(each, 1.005 * each))
                .toArray();
    }

    /** The Froude number at a share of the tested range. */
    double at(double share) {
        return slowest + share * (fastest - slowest);
    }
}
