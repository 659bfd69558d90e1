package org.towtank.cli.coverage;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.util.MathArrays;

/** A hull with known derivatives on a planar motion mechanism, in closed form. Loads are X, Y and N on the balance. */
final class CaptiveHull {
    static final double LENGTH = 3;
    static final double MASS = 160;
    static final double YAW_INERTIA = 95;
    static final double XG = 0.08;
    static final double DENSITY = 998.6;
    static final double SPEED = 1.2;

    private static final List<String> SURGE_TERMS = List.of("uu", "vv", "rr", "udot");
    private static final double[] X = {-0.0012, -0.003, 0.0006, -0.0008};
    private static final List<String> SIDE_TERMS = List.of("v", "v|v|", "vdot", "r", "r|r|", "rdot");
    private static final double[] Y = {-0.015, -0.035, -0.011, 0.003, 0.0012, -0.0006};
    private static final double[] N = {-0.006, 0.0025, -0.0004, -0.0026, -0.0011, -0.0006};

    private CaptiveHull() {}

    record Instant(double y, double psi, double[] loads) {}

    static Map<String, Double> truth() {
        Map<String, Double> truth = new TreeMap<>();
        for (int i = 0; i < X.length; i++) {
            truth.put("X" + SURGE_TERMS.get(i), X[i]);
        }
        for (int i = 0; i < Y.length; i++) {
            truth.put("Y" + SIDE_TERMS.get(i), Y[i]);
            truth.put("N" + SIDE_TERMS.get(i), N[i]);
        }
        double mass = MASS / (DENSITY / 2 * Math.pow(LENGTH, 3));
        truth.put("m-Yvdot", mass - Y[2]);
        truth.put("Izz-Nrdot", YAW_INERTIA / (DENSITY / 2 * Math.pow(LENGTH, 5)) - N[5]);
        truth.put("stability", Y[0] * (N[3] - mass * XG / LENGTH) - N[0] * (Y[3] - mass));
        return truth;
    }

    static double[] drifting(double degrees) {
        double drift = Math.toRadians(degrees);
        return loads(SPEED * Math.cos(drift), -SPEED * Math.sin(drift), 0, 0, 0, 0);
    }

    /** In pure yaw, tan ψ is the path's slope. */
    static Instant oscillating(double amplitude, double period, boolean yaws, double time) {
        double omega = 2 * Math.PI / period;
        double y = amplitude * Math.sin(omega * time);
        double rate = amplitude * omega * Math.cos(omega * time);
        double acceleration = -omega * omega * y;
        if (!yaws) {
            return new Instant(y, 0, loads(SPEED, rate, 0, 0, acceleration, 0));
        }
        double u = Math.hypot(SPEED, rate);
        double udot = rate * acceleration / u;
        double r = SPEED * acceleration / (u * u);
        double rdot = -SPEED * omega * omega * rate / (u * u) - 2 * r * udot / u;
        return new Instant(y, Math.atan2(rate, SPEED), loads(u, 0, r, udot, 0, rdot));
    }

    private static double[] loads(double u, double v, double r, double udot, double vdot, double rdot) {
        double speed = Math.hypot(u, v);
        double turn = r * LENGTH;
        double[] surge = {u * u, v * v, turn * turn, udot * LENGTH};
        double[] side = {
            speed * v, v * Math.abs(v), vdot * LENGTH, speed * turn, turn * Math.abs(turn), rdot * LENGTH * LENGTH
        };
        double scale = DENSITY / 2 * LENGTH * LENGTH;
        return new double[] {
            scale * MathArrays.linearCombination(X, surge) - MASS * (udot - v * r - XG * r * r),
            scale * MathArrays.linearCombination(Y, side) - MASS * (vdot + u * r + XG * rdot),
            scale * LENGTH * MathArrays.linearCombination(N, side) - YAW_INERTIA * rdot - MASS * XG * (vdot + u * r)
        };
    }
}
