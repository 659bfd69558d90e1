package org.towtank.calibration;

import java.util.Random;

/**
 * A spherical head in potential flow, cp = 1 − (9/4)·sin²(angle from the stagnation point), with its ports drilled a
 * little off. It shares no code with the analysis.
 */
final class SimulatedProbe {
    static final double DENSITY = 1000;

    /** Each port's outward normal: x upstream, y towards port 4, z towards port 1. */
    private final double[][] normals = new double[5][];

    private final Random random;
    private final double noise;

    /** @param noise of each pressure, Pa */
    SimulatedProbe(long seed, double noise) {
        random = new Random(seed);
        this.noise = noise;
        double[][] drilled = {{0, 40}, {0, 0}, {0, -40}, {40, 0}, {-40, 0}};
        for (int port = 0; port < 5; port++) {
            normals[port] =
                    direction(drilled[port][0] + random.nextGaussian(), drilled[port][1] + random.nextGaussian());
        }
    }

    /** The same head, with other noise from now on. */
    SimulatedProbe reseeded(long seed) {
        random.setSeed(seed);
        return this;
    }

    /** p1 to p6 in a flow of this speed and static pressure, which comes from these angles in degrees. */
    double[] pressures(double alpha, double delta, double speed, double staticPressure) {
        double[] from = direction(alpha, delta);
        double q = DENSITY * speed * speed / 2;
        double[] pressures = new double[6];
        for (int port = 0; port < 5; port++) {
            double cosine = from[0] * normals[port][0] + from[1] * normals[port][1] + from[2] * normals[port][2];
            pressures[port] = q * (1 - 2.25 * (1 - cosine * cosine));
        }
        pressures[5] = q * (-0.05 - 0.6 * (1 - from[0] * from[0]));
        for (int port = 0; port < 6; port++) {
            pressures[port] += staticPressure + noise * random.nextGaussian();
        }
        return pressures;
    }

    /** On a rig that sits askew by (Δz, Δy): the tilt, as a vector, is turned by the roll. */
    double[] onRig(double beta1, double phi, double deltaZ, double deltaY, double speed) {
        double tilt = Math.hypot(beta1 + deltaZ, deltaY);
        double bearing = Math.toRadians(phi) + Math.atan2(deltaY, beta1 + deltaZ);
        return pressures(tilt * Math.sin(bearing), tilt * Math.cos(bearing), speed, 0);
    }

    /** In a flow given as fractions of the carriage speed. */
    double[] inWake(double vx, double vt, double vr, double cp, double speed) {
        double across = Math.hypot(vt, vr);
        double degreesPerUnit = across == 0 ? 0 : Math.toDegrees(Math.atan2(across, vx)) / across;
        return pressures(
                vt * degreesPerUnit,
                vr * degreesPerUnit,
                speed * Math.hypot(vx, across),
                cp * DENSITY * speed * speed / 2);
    }

    private static double[] direction(double alpha, double delta) {
        double cone = Math.toRadians(Math.hypot(alpha, delta));
        double bearing = Math.atan2(alpha, delta);
        return new double[] {Math.cos(cone), Math.sin(cone) * Math.sin(bearing), Math.sin(cone) * Math.cos(bearing)};
    }
}
