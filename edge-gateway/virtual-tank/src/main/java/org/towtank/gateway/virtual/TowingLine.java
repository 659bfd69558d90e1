package org.towtank.gateway.virtual;

/** The line, pulleys and encoder of the falling-weight rig, which tow a hull or run without one. */
final class TowingLine {
    static final double RATIO = 8;
    static final double EFFICIENCY = 0.97;
    static final double MOVING_MASS = 2;
    /** The losses: N, and N per m/s. */
    static final double DRY_LOSS = 0.3;

    static final double VISCOUS_LOSS = 0.15;

    private static final double GRAVITY = 9.80665;
    private static final double ENCODER_STEP = 2e-4;

    private TowingLine() {}

    static double pull(double weight) {
        return EFFICIENCY * weight * GRAVITY / RATIO;
    }

    static double losses(double speed) {
        return DRY_LOSS + VISCOUS_LOSS * speed;
    }

    /** Of a load with a mass, kg, and a resistance, N, while a weight hangs. */
    static double acceleration(double weight, double mass, double resistance, double speed) {
        return (pull(weight) - losses(speed) - resistance)
                / (mass + MOVING_MASS + EFFICIENCY * weight / (RATIO * RATIO));
    }

    static double encoder(double position) {
        return Math.rint(position / ENCODER_STEP) * ENCODER_STEP;
    }
}
